import type { PropDeclarations } from '../../src/element/declaration.js';
import { Field } from '../shared/form/field.js';

/** The built-in strings of a file drop. */
export abstract class LabelledFileField extends Field {
  static override properties: PropDeclarations = {
    fileDropLabel: { type: String, default: 'Drop a file here, or browse' },
    filesDropLabel: { type: String, default: 'Drop files here, or browse' },
    fileRequiredLabel: { type: String, default: 'Please choose a file.' },
    addedLabel: { type: String, default: 'Added {name}' },
    removeLabel: { type: String, default: 'Remove {name}' },
    fileFolderLabel: { type: String, default: '{name} is a folder. Choose the files in it.' },
    fileWrongTypeLabel: { type: String, default: '{name} is not of an accepted type ({accept}).' },
    fileTooLargeLabel: { type: String, default: '{name} is too large. The size limit is {max}.' },
    fileTooManyLabel: { type: String, default: '{name} was left out. Only one file is allowed.' },
    duplicateLabel: { type: String, default: '{name} is already in the list.' },
    uploadRunningLabel: { type: String, default: 'Uploading' },
    uploadDoneLabel: { type: String, default: 'Uploaded' },
    uploadFailedLabel: { type: String, default: 'Upload failed' },
    uploadCanceledLabel: { type: String, default: 'Upload canceled' },
    uploadCancelLabel: { type: String, default: 'Cancel' },
    retryLabel: { type: String, default: 'Try again' },
    uploadWaitLabel: { type: String, default: 'Please wait for the upload to finish.' },
    uploadIncompleteLabel: { type: String, default: 'Retry or remove the files that were not uploaded.' },
  };

  /** The prompt for one file. */
  declare fileDropLabel: string;

  /** The prompt for several files. */
  declare filesDropLabel: string;

  /** The message while it is required and has no file. */
  declare fileRequiredLabel: string;

  /** Announces that `{name}` was accepted. */
  declare addedLabel: string;

  /** The accessible name of the button that removes `{name}`. */
  declare removeLabel: string;

  /** Why the folder `{name}` was refused. */
  declare fileFolderLabel: string;

  /** Why `{name}` was refused, when it does not match `{accept}`. */
  declare fileWrongTypeLabel: string;

  /** Why `{name}` was refused, when its `{size}` is over `{max}`. */
  declare fileTooLargeLabel: string;

  /** Why `{name}` was refused, when only one file is allowed. */
  declare fileTooManyLabel: string;

  /** Why `{name}` was refused, when it is in the list already. */
  declare duplicateLabel: string;

  /** The status of an upload that is under way. */
  declare uploadRunningLabel: string;

  /** The status of an upload that has succeeded. */
  declare uploadDoneLabel: string;

  /** The status of an upload that has failed. */
  declare uploadFailedLabel: string;

  /** The status of an upload that was canceled. */
  declare uploadCanceledLabel: string;

  /** The button that cancels an upload. */
  declare uploadCancelLabel: string;

  /** The button that starts an upload again. */
  declare retryLabel: string;

  /** The message while an upload is under way. */
  declare uploadWaitLabel: string;

  /** The message while an upload has failed or was canceled. */
  declare uploadIncompleteLabel: string;
}
