import { property } from '../../src/element/property.js';
import { Field } from '../shared/form/field.js';

/** The built-in strings of a file drop. */
export abstract class LabelledFileField extends Field {
  /** The prompt for one file. */
  @property({ type: String, default: 'Drop a file here, or browse' }) accessor fileDropLabel!: string;

  /** The prompt for several files. */
  @property({ type: String, default: 'Drop files here, or browse' }) accessor filesDropLabel!: string;

  /** The message while it is required and has no file. */
  @property({ type: String, default: 'Please choose a file.' }) accessor fileRequiredLabel!: string;

  /** Announces that `{name}` was accepted. */
  @property({ type: String, default: 'Added {name}' }) accessor addedLabel!: string;

  /** The accessible name of the button that removes `{name}`. */
  @property({ type: String, default: 'Remove {name}' }) accessor removeLabel!: string;

  /** Why the folder `{name}` was refused. */
  @property({ type: String, default: '{name} is a folder. Choose the files in it.' })
  accessor fileFolderLabel!: string;

  /** Why `{name}` was refused, when it does not match `{accept}`. */
  @property({ type: String, default: '{name} is not of an accepted type ({accept}).' })
  accessor fileWrongTypeLabel!: string;

  /** Why `{name}` was refused, when its `{size}` is over `{max}`. */
  @property({ type: String, default: '{name} is too large. The size limit is {max}.' })
  accessor fileTooLargeLabel!: string;

  /** Why `{name}` was refused, when only one file is allowed. */
  @property({ type: String, default: '{name} was left out. Only one file is allowed.' })
  accessor fileTooManyLabel!: string;

  /** Why `{name}` was refused, when it is in the list already. */
  @property({ type: String, default: '{name} is already in the list.' }) accessor duplicateLabel!: string;

  /** The status of an upload that is under way. */
  @property({ type: String, default: 'Uploading' }) accessor uploadRunningLabel!: string;

  /** The status of an upload that has succeeded. */
  @property({ type: String, default: 'Uploaded' }) accessor uploadDoneLabel!: string;

  /** The status of an upload that has failed. */
  @property({ type: String, default: 'Upload failed' }) accessor uploadFailedLabel!: string;

  /** The status of an upload that was canceled. */
  @property({ type: String, default: 'Upload canceled' }) accessor uploadCanceledLabel!: string;

  /** The button that cancels an upload. */
  @property({ type: String, default: 'Cancel' }) accessor uploadCancelLabel!: string;

  /** The button that starts an upload again. */
  @property({ type: String, default: 'Try again' }) accessor retryLabel!: string;

  /** The message while an upload is under way. */
  @property({ type: String, default: 'Please wait for the upload to finish.' })
  accessor uploadWaitLabel!: string;

  /** The message while an upload has failed or was canceled. */
  @property({ type: String, default: 'Retry or remove the files that were not uploaded.' })
  accessor uploadIncompleteLabel!: string;
}
