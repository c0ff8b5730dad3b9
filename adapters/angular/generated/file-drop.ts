// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Given, DOM_EVENT, type Fired, type Changed, ControlDirective } from '../runtime.js';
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
  set value(value: Given<FileDrop, 'value'>) {
    this.write('value', value);
  }

  /** The extensions and media types that it takes, in any case and separated by commas, such as `.pdf, image/*`. */
  set accept(value: Given<FileDrop, 'accept'>) {
    this.write('accept', value);
  }

  /** Takes several files, and adds new ones to those that it has. Without it, a new file replaces the old. */
  set multiple(value: Given<FileDrop, 'multiple'>) {
    this.write('multiple', value);
  }

  /**
   * The size of the largest file that it takes, in bytes. Text such as `500KB` or `1.5GB` is converted, at 1,024
   * bytes to the KB.
   */
  set maxSize(value: Given<FileDrop, 'maxSize'>) {
    this.write('maxSize', value);
  }

  /**
   * The size of the largest file that it takes, in bytes. Text such as `500KB` or `1.5GB` is converted, at 1,024
   * bytes to the KB.
   */
  set 'max-size'(value: Given<FileDrop, 'maxSize'>) {
    this.write('maxSize', value);
  }

  /** Uploads a file that the user has added, and returns a promise. */
  set upload(value: Given<FileDrop, 'upload'>) {
    this.write('upload', value);
  }

  /** The native spelling of `value`, as a `FileList`. */
  set files(value: Given<FileDrop, 'files'>) {
    this.write('files', value);
  }

  /** The prompt for one file. */
  set fileDropLabel(value: Given<FileDrop, 'fileDropLabel'>) {
    this.write('fileDropLabel', value);
  }

  /** The prompt for several files. */
  set filesDropLabel(value: Given<FileDrop, 'filesDropLabel'>) {
    this.write('filesDropLabel', value);
  }

  /** The message while it is required and has no file. */
  set fileRequiredLabel(value: Given<FileDrop, 'fileRequiredLabel'>) {
    this.write('fileRequiredLabel', value);
  }

  /** Announces that `{name}` was accepted. */
  set addedLabel(value: Given<FileDrop, 'addedLabel'>) {
    this.write('addedLabel', value);
  }

  /** The accessible name of the button that removes `{name}`. */
  set removeLabel(value: Given<FileDrop, 'removeLabel'>) {
    this.write('removeLabel', value);
  }

  /** Why the folder `{name}` was refused. */
  set fileFolderLabel(value: Given<FileDrop, 'fileFolderLabel'>) {
    this.write('fileFolderLabel', value);
  }

  /** Why `{name}` was refused, when it does not match `{accept}`. */
  set fileWrongTypeLabel(value: Given<FileDrop, 'fileWrongTypeLabel'>) {
    this.write('fileWrongTypeLabel', value);
  }

  /** Why `{name}` was refused, when its `{size}` is over `{max}`. */
  set fileTooLargeLabel(value: Given<FileDrop, 'fileTooLargeLabel'>) {
    this.write('fileTooLargeLabel', value);
  }

  /** Why `{name}` was refused, when only one file is allowed. */
  set fileTooManyLabel(value: Given<FileDrop, 'fileTooManyLabel'>) {
    this.write('fileTooManyLabel', value);
  }

  /** Why `{name}` was refused, when it is in the list already. */
  set duplicateLabel(value: Given<FileDrop, 'duplicateLabel'>) {
    this.write('duplicateLabel', value);
  }

  /** The status of an upload that is under way. */
  set uploadRunningLabel(value: Given<FileDrop, 'uploadRunningLabel'>) {
    this.write('uploadRunningLabel', value);
  }

  /** The status of an upload that has succeeded. */
  set uploadDoneLabel(value: Given<FileDrop, 'uploadDoneLabel'>) {
    this.write('uploadDoneLabel', value);
  }

  /** The status of an upload that has failed. */
  set uploadFailedLabel(value: Given<FileDrop, 'uploadFailedLabel'>) {
    this.write('uploadFailedLabel', value);
  }

  /** The status of an upload that was canceled. */
  set uploadCanceledLabel(value: Given<FileDrop, 'uploadCanceledLabel'>) {
    this.write('uploadCanceledLabel', value);
  }

  /** The button that cancels an upload. */
  set uploadCancelLabel(value: Given<FileDrop, 'uploadCancelLabel'>) {
    this.write('uploadCancelLabel', value);
  }

  /** The button that starts an upload again. */
  set retryLabel(value: Given<FileDrop, 'retryLabel'>) {
    this.write('retryLabel', value);
  }

  /** The message while an upload is under way. */
  set uploadWaitLabel(value: Given<FileDrop, 'uploadWaitLabel'>) {
    this.write('uploadWaitLabel', value);
  }

  /** The message while an upload has failed or was canceled. */
  set uploadIncompleteLabel(value: Given<FileDrop, 'uploadIncompleteLabel'>) {
    this.write('uploadIncompleteLabel', value);
  }

  /** The visible label. */
  set label(value: Given<FileDrop, 'label'>) {
    this.write('label', value);
  }

  /** Help that shows below the control. */
  set hint(value: Given<FileDrop, 'hint'>) {
    this.write('hint', value);
  }

  /** The `type` of the native field that it stands in for. */
  set type(value: Given<FileDrop, 'type'>) {
    this.write('type', value);
  }

  /** The `value` attribute, which a form's reset goes back to. */
  set defaultValue(value: Given<FileDrop, 'defaultValue'>) {
    this.write('defaultValue', value);
  }

  /** The name under which the value is submitted. */
  set name(value: Given<FileDrop, 'name'>) {
    this.write('name', value);
  }

  /** Keeps the user from using the control, and leaves it out of the form's data. */
  set disabled(value: Given<FileDrop, 'disabled'>) {
    this.write('disabled', value);
  }

  /** Keeps the user from changing the value. */
  set readonly(value: Given<FileDrop, 'readonly'>) {
    this.write('readonly', value);
  }

  /** Makes the control invalid while it has no value. */
  set required(value: Given<FileDrop, 'required'>) {
    this.write('required', value);
  }

  /** What the browser may fill the control with, as on `<input>`. With `off`, Back does not refill it. */
  set autocomplete(value: Given<FileDrop, 'autocomplete'>) {
    this.write('autocomplete', value);
  }

  /** A message to show at once, such as a server's. It does not make the control invalid. */
  set error(value: Given<FileDrop, 'error'>) {
    this.write('error', value);
  }

  /** The native spelling of `readonly`. */
  set readOnly(value: Given<FileDrop, 'readOnly'>) {
    this.write('readOnly', value);
  }
}
