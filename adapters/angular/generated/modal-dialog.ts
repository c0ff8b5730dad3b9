// Generated from custom-elements.json by `npm run manifest`. Do not edit.
import { Directive, type OutputRef } from '@angular/core';
import { ModalDialog } from '../../../elements/modal-dialog/modal-dialog.js';
import { DOM_EVENT, ElementDirective } from '../element-directive.js';
import type { Changed, Fired, Given } from '../template-types.js';

/** `<modal-dialog>`. A modal dialog, built on the native `<dialog>`. */
@Directive({
  selector: 'modal-dialog',
  inputs: ['open', 'heading', 'item', 'closeLabel', 'ariaLabel', 'returnValue'],
  outputs: ['firesCancel: cancel', 'firesOpen: open', 'firesClose: close', 'openChange'],
})
export class ModalDialogDirective extends ElementDirective<ModalDialog> {
  /** The user has asked to dismiss it; `preventDefault()` keeps it open. */
  protected readonly firesCancel: OutputRef<Fired<Event, ModalDialog>> = DOM_EVENT;

  /** It has opened. */
  protected readonly firesOpen: OutputRef<Fired<Event, ModalDialog>> = DOM_EVENT;

  /** It has closed; `detail` is the return value. */
  protected readonly firesClose: OutputRef<Fired<CustomEvent<unknown>, ModalDialog>> = DOM_EVENT;

  /** For `[(open)]`. */
  readonly openChange: OutputRef<Changed<ModalDialog['open']>> = this.changesOf('open', ['open', 'close']);

  constructor() {
    super('modal-dialog', ModalDialog);
  }

  /** Whether it is open. */
  set open(value: Given<ModalDialog, 'open'>) {
    this.write('open', value);
  }

  /** The heading, which also names the dialog. */
  set heading(value: Given<ModalDialog, 'heading'>) {
    this.write('heading', value);
  }

  /** The record being edited: the dialog is open while this is not null, and closing sets it to null. */
  set item(value: Given<ModalDialog, 'item'>) {
    this.write('item', value);
  }

  /** The accessible name of the close button. */
  set closeLabel(value: Given<ModalDialog, 'closeLabel'>) {
    this.write('closeLabel', value);
  }

  /** The accessible name, for a dialog with no heading. */
  set ariaLabel(value: Given<ModalDialog, 'ariaLabel'>) {
    this.write('ariaLabel', value);
  }

  /** The value that it was last closed with. Opening empties it. */
  set returnValue(value: Given<ModalDialog, 'returnValue'>) {
    this.write('returnValue', value);
  }
}
