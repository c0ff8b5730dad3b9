// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Bindable, DOM_EVENT, type Fired, type Changed, ElementDirective } from '../runtime.js';
import { ModalDialog } from '../../../elements/modal-dialog/modal-dialog.js';

/** `<modal-dialog>`. A modal dialog, built on the native `<dialog>`. */
@Directive({
  selector: 'modal-dialog',
  inputs: ['open', 'heading', 'item', 'closeLabel', 'ariaLabel', 'returnValue'],
  outputs: [
    'firesOpen: open',
    'firesClose: close',
    'firesCancel: cancel',
    'openChange',
  ],
})
export class ModalDialogDirective extends ElementDirective<ModalDialog> {
  /** It has opened. */
  protected readonly firesOpen: OutputRef<Fired<Event, ModalDialog>> = DOM_EVENT;

  /** It has closed; `detail` is the return value. */
  protected readonly firesClose: OutputRef<Fired<CustomEvent<unknown>, ModalDialog>> = DOM_EVENT;

  /** The user has asked to dismiss it; `preventDefault()` keeps it open. */
  protected readonly firesCancel: OutputRef<Fired<Event, ModalDialog>> = DOM_EVENT;

  /** For `[(open)]`. */
  readonly openChange: OutputRef<Changed<ModalDialog['open']>> = this.changesOf('open', ['open', 'close']);

  constructor() {
    super({
      tag: 'modal-dialog',
      elementClass: ModalDialog,
      attributes: {
        open: 'open',
        heading: 'heading',
        closeLabel: 'close-label',
        ariaLabel: 'aria-label',
      },
    });
  }

  /** Whether it is open. */
  set open(value: Bindable<ModalDialog, 'open'>) {
    this.write('open', value);
  }

  /** The heading, which also names the dialog. */
  set heading(value: Bindable<ModalDialog, 'heading'>) {
    this.write('heading', value);
  }

  /** The record being edited: the dialog is open while this is not null, and closing sets it to null. */
  set item(value: Bindable<ModalDialog, 'item'>) {
    this.write('item', value);
  }

  /** The accessible name of the close button. */
  set closeLabel(value: Bindable<ModalDialog, 'closeLabel'>) {
    this.write('closeLabel', value);
  }

  /** The accessible name, for a dialog with no heading. */
  set ariaLabel(value: Bindable<ModalDialog, 'ariaLabel'>) {
    this.write('ariaLabel', value);
  }

  /** The value that it was last closed with. Opening empties it. */
  set returnValue(value: Bindable<ModalDialog, 'returnValue'>) {
    this.write('returnValue', value);
  }
}
