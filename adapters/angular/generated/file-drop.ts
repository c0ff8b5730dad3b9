// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Bindable, DOM_EVENT, type Fired, type Changed, ControlDirective } from '../runtime.js';
import { FileDrop, type Rejection } from '../../../elements/file-drop/file-drop.js';

/** `<file-drop>`. A place to drop files or browse for them, which can upload each one. */
@Directive({
  selector: 'file-drop',
  inputs: [
    'value',
    'accept',
    'multiple',
    'maxSize',
    'max-size',
    'upload',
    'files',
    'fileDropLabel',
    'filesDropLabel',
    'fileRequiredLabel',
    'addedLabel',
    'removeLabel',
    'fileFolderLabel',
    'fileWrongTypeLabel',
    'fileTooLargeLabel',
    'fileTooManyLabel',
    'duplicateLabel',
    'uploadRunningLabel',
    'uploadDoneLabel',
    'uploadFailedLabel',
    'uploadCanceledLabel',
    'uploadCancelLabel',
    'retryLabel',
    'uploadWaitLabel',
    'uploadIncompleteLabel',
    'label',
    'hint',
    'type',
    'defaultValue',
    'name',
    'disabled',
    'readonly',
    'required',
    'autocomplete',
    'error',
    'readOnly',
  ],
  outputs: [
    'firesInput: input',
    'firesChange: change',
    'firesReject: reject',
    'valueChange',
  ],
})
export class FileDropDirective extends ControlDirective<FileDrop> {
  /** The user has added or removed files. */
  protected readonly firesInput: OutputRef<Fired<Event, FileDrop>> = DOM_EVENT;

  /** The user has added or removed files. */
  protected readonly firesChange: OutputRef<Fired<Event, FileDrop>> = DOM_EVENT;

  /** A file was refused. `detail` has the `file`, a `reason` and a `message`. */
  protected readonly firesReject: OutputRef<Fired<CustomEvent<Rejection>, FileDrop>> = DOM_EVENT;

  /** For `[(value)]`. */
  readonly valueChange: OutputRef<Changed<FileDrop['value']>> = this.changesOf('value', ['input', 'change']);

  constructor() {
    super({
      tag: 'file-drop',
      elementClass: FileDrop,
      attributes: {
        value: 'value',
        accept: 'accept',
        multiple: 'multiple',
        maxSize: 'max-size',
        fileDropLabel: 'file-drop-label',
        filesDropLabel: 'files-drop-label',
        fileRequiredLabel: 'file-required-label',
        addedLabel: 'added-label',
        removeLabel: 'remove-label',
        fileFolderLabel: 'file-folder-label',
        fileWrongTypeLabel: 'file-wrong-type-label',
        fileTooLargeLabel: 'file-too-large-label',
        fileTooManyLabel: 'file-too-many-label',
        duplicateLabel: 'duplicate-label',
        uploadRunningLabel: 'upload-running-label',
        uploadDoneLabel: 'upload-done-label',
        uploadFailedLabel: 'upload-failed-label',
        uploadCanceledLabel: 'upload-canceled-label',
        uploadCancelLabel: 'upload-cancel-label',
        retryLabel: 'retry-label',
        uploadWaitLabel: 'upload-wait-label',
        uploadIncompleteLabel: 'upload-incomplete-label',
        label: 'label',
        hint: 'hint',
        name: 'name',
        disabled: 'disabled',
        readonly: 'readonly',
        required: 'required',
        autocomplete: 'autocomplete',
        error: 'error',
      },
      answer: { property: 'value', events: ['input', 'change'] },
    });
  }

  /** The accepted files. Those that code puts here are neither checked nor uploaded. */
  set value(value: Bindable<FileDrop, 'value'>) {
    this.write('value', value);
  }

  /** The extensions and media types that it takes, in any case and separated by commas, such as `.pdf, image/*`. */
  set accept(value: Bindable<FileDrop, 'accept'>) {
    this.write('accept', value);
  }

  /** Takes several files, and adds new ones to those that it has. Without it, a new file replaces the old. */
  set multiple(value: Bindable<FileDrop, 'multiple'>) {
    this.write('multiple', value);
  }

  /**
   * The size of the largest file that it takes, in bytes. Text such as `500KB` or `1.5GB` is converted, at 1,024
   * bytes to the KB.
   */
  set maxSize(value: Bindable<FileDrop, 'maxSize'>) {
    this.write('maxSize', value);
  }

  /**
   * The size of the largest file that it takes, in bytes. Text such as `500KB` or `1.5GB` is converted, at 1,024
   * bytes to the KB.
   */
  set 'max-size'(value: Bindable<FileDrop, 'maxSize'>) {
    this.write('maxSize', value);
  }

  /** Uploads a file that the user has added, and returns a promise. */
  set upload(value: Bindable<FileDrop, 'upload'>) {
    this.write('upload', value);
  }

  /** The native spelling of `value`, as a `FileList`. */
  set files(value: Bindable<FileDrop, 'files'>) {
    this.write('files', value);
  }

  /** The prompt for one file. */
  set fileDropLabel(value: Bindable<FileDrop, 'fileDropLabel'>) {
    this.write('fileDropLabel', value);
  }

  /** The prompt for several files. */
  set filesDropLabel(value: Bindable<FileDrop, 'filesDropLabel'>) {
    this.write('filesDropLabel', value);
  }

  /** The message while it is required and has no file. */
  set fileRequiredLabel(value: Bindable<FileDrop, 'fileRequiredLabel'>) {
    this.write('fileRequiredLabel', value);
  }

  /** Announces that `{name}` was accepted. */
  set addedLabel(value: Bindable<FileDrop, 'addedLabel'>) {
    this.write('addedLabel', value);
  }

  /** The accessible name of the button that removes `{name}`. */
  set removeLabel(value: Bindable<FileDrop, 'removeLabel'>) {
    this.write('removeLabel', value);
  }

  /** Why the folder `{name}` was refused. */
  set fileFolderLabel(value: Bindable<FileDrop, 'fileFolderLabel'>) {
    this.write('fileFolderLabel', value);
  }

  /** Why `{name}` was refused, when it does not match `{accept}`. */
  set fileWrongTypeLabel(value: Bindable<FileDrop, 'fileWrongTypeLabel'>) {
    this.write('fileWrongTypeLabel', value);
  }

  /** Why `{name}` was refused, when its `{size}` is over `{max}`. */
  set fileTooLargeLabel(value: Bindable<FileDrop, 'fileTooLargeLabel'>) {
    this.write('fileTooLargeLabel', value);
  }

  /** Why `{name}` was refused, when only one file is allowed. */
  set fileTooManyLabel(value: Bindable<FileDrop, 'fileTooManyLabel'>) {
    this.write('fileTooManyLabel', value);
  }

  /** Why `{name}` was refused, when it is in the list already. */
  set duplicateLabel(value: Bindable<FileDrop, 'duplicateLabel'>) {
    this.write('duplicateLabel', value);
  }

  /** The status of an upload that is under way. */
  set uploadRunningLabel(value: Bindable<FileDrop, 'uploadRunningLabel'>) {
    this.write('uploadRunningLabel', value);
  }

  /** The status of an upload that has succeeded. */
  set uploadDoneLabel(value: Bindable<FileDrop, 'uploadDoneLabel'>) {
    this.write('uploadDoneLabel', value);
  }

  /** The status of an upload that has failed. */
  set uploadFailedLabel(value: Bindable<FileDrop, 'uploadFailedLabel'>) {
    this.write('uploadFailedLabel', value);
  }

  /** The status of an upload that was canceled. */
  set uploadCanceledLabel(value: Bindable<FileDrop, 'uploadCanceledLabel'>) {
    this.write('uploadCanceledLabel', value);
  }

  /** The button that cancels an upload. */
  set uploadCancelLabel(value: Bindable<FileDrop, 'uploadCancelLabel'>) {
    this.write('uploadCancelLabel', value);
  }

  /** The button that starts an upload again. */
  set retryLabel(value: Bindable<FileDrop, 'retryLabel'>) {
    this.write('retryLabel', value);
  }

  /** The message while an upload is under way. */
  set uploadWaitLabel(value: Bindable<FileDrop, 'uploadWaitLabel'>) {
    this.write('uploadWaitLabel', value);
  }

  /** The message while an upload has failed or was canceled. */
  set uploadIncompleteLabel(value: Bindable<FileDrop, 'uploadIncompleteLabel'>) {
    this.write('uploadIncompleteLabel', value);
  }

  /** The visible label. */
  set label(value: Bindable<FileDrop, 'label'>) {
    this.write('label', value);
  }

  /** Help that shows below the control. */
  set hint(value: Bindable<FileDrop, 'hint'>) {
    this.write('hint', value);
  }

  /** The `type` of the native field that it stands in for. */
  set type(value: Bindable<FileDrop, 'type'>) {
    this.write('type', value);
  }

  /** The `value` attribute, which a form's reset goes back to. */
  set defaultValue(value: Bindable<FileDrop, 'defaultValue'>) {
    this.write('defaultValue', value);
  }

  /** The name under which the value is submitted. */
  set name(value: Bindable<FileDrop, 'name'>) {
    this.write('name', value);
  }

  /** Keeps the user from using the control, and leaves it out of the form's data. */
  set disabled(value: Bindable<FileDrop, 'disabled'>) {
    this.write('disabled', value);
  }

  /** Keeps the user from changing the value. */
  set readonly(value: Bindable<FileDrop, 'readonly'>) {
    this.write('readonly', value);
  }

  /** Makes the control invalid while it has no value. */
  set required(value: Bindable<FileDrop, 'required'>) {
    this.write('required', value);
  }

  /** What the browser may fill the control with, as on `<input>`. With `off`, Back does not refill it. */
  set autocomplete(value: Bindable<FileDrop, 'autocomplete'>) {
    this.write('autocomplete', value);
  }

  /** A message to show at once, such as a server's. It does not make the control invalid. */
  set error(value: Bindable<FileDrop, 'error'>) {
    this.write('error', value);
  }

  /** The native spelling of `readonly`. */
  set readOnly(value: Bindable<FileDrop, 'readOnly'>) {
    this.write('readOnly', value);
  }
}
