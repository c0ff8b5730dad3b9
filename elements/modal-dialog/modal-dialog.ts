import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { REVEAL } from '../../src/element/form/report.js';
import { KnockonElement } from '../../src/element/knockon-element.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { flatDescendants } from '../shared/dom/flat-tree.js';
import { focusContent, focusedElement, tabStopWhileScrolling } from '../shared/dom/focus.js';
import { passAria } from '../../src/element/aria/host-aria.js';
import {
  innerDialogStyles,
  keepDrawn,
  nativeDialogListener,
  returnFocus,
} from '../shared/overlay/inner-dialog.js';
import { baseStyles } from '../shared/styles/base.styles.js';
import { closeOnSubmitCall, closeOnSubmitEvent } from './dialog-forms.js';
import { handleEscape } from './escape.js';
import { hostStyles } from './host.styles.js';
import { relayCommand } from './invokers.js';
import { styles } from './modal-dialog.styles.js';
import { lockScroll, unlockScroll } from './scroll-lock.js';

/** The dialogs on show in all documents, the top one last. */
const stack: ModalDialog[] = [];

/**
 * A modal dialog, built on the native `<dialog>`.
 *
 * @tagname modal-dialog
 * @attr role - `alertdialog`, for a dialog that needs an answer. It goes to the native dialog.
 * @slot - The body.
 * @slot heading - The heading, in place of the `heading` attribute.
 * @slot footer - The buttons.
 * @csspart dialog - The native dialog.
 * @csspart header - The row with the heading and the close button.
 * @csspart heading - The box around the heading.
 * @csspart close - The close button.
 * @csspart body - The box around the body.
 * @csspart footer - The row of buttons.
 * @cssstate open - It is on show.
 * @cssprop [--ko-dialog-width=32rem] - Its width, where the viewport has room.
 * @fires {Event} open - It has opened.
 * @fires {Event} cancel - The user has asked to dismiss it; `preventDefault()` keeps it open.
 * @fires {CustomEvent<unknown>} close - It has closed; `detail` is the return value.
 */
@shipped
export class ModalDialog extends KnockonElement {
  static override styles: CSSResultGroup = [baseStyles, innerDialogStyles, hostStyles, styles];

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'role'];
  }

  /** Whether it is open. */
  @property({ type: Boolean, reflect: true, default: false }) accessor open!: boolean;

  /** The heading, which also names the dialog. */
  @property({ type: String, default: '' }) accessor heading!: string;

  /** The record being edited: the dialog is open while this is not null, and closing sets it to null. */
  @property({ attribute: false, default: null }) accessor item!: unknown;

  /** The accessible name of the close button. */
  @property({ type: String, default: 'Close' }) accessor closeLabel!: string;

  /** The accessible name, for a dialog with no heading. */
  @property({ type: String, default: null }) override accessor ariaLabel!: string | null;

  /** The value that it was last closed with. Opening empties it. */
  returnValue: unknown = '';

  /** The promise that `show()` has returned, until the dialog closes. */
  #result?: Promise<unknown>;
  #resolve?: (value: unknown) => void;
  /** Whether `item` is what holds it open. */
  #hasItem = false;
  /** Whether the last event that it fired was `open`. */
  #announced = false;
  /** What undoes the changes that it makes to the page while it is on show. */
  #undos: (() => void)[] = [];
  /** Where the focus goes back to on closing. */
  #opener?: HTMLElement | null;
  /** Where the focus goes back to after a move. */
  #lastFocused?: HTMLElement;
  /** Removes the listeners on the root and the window when the element is disconnected. */
  #connection?: AbortController;

  /** Opens it. The promise gives the return value when it closes, however that comes about. */
  show(): Promise<unknown> {
    if (this.isConnected && !this.hasUpdated) this.performUpdate();
    if (!this.open) this.returnValue = '';
    this.#result ??= new Promise((resolve) => {
      this.#resolve = resolve;
    });
    // Opening notifies a linked observable, whose subscribers may close the dialog and so clear the field.
    const result = this.#result;
    this.open = true;
    // As with a native dialog, the caller can move the focus straight away. Only the event waits for the update.
    if (this.open) this.#enter();
    return result;
  }

  /** Closes it with a return value. */
  close(value: unknown = ''): void {
    // The update gives `#resolveResult()` something to wait for. It is also needed when the dialog is out of the
    // document, where a linked observable may have closed it without notifying it.
    this.requestUpdate();
    if (!this.open && this.item == null) return;
    this.returnValue = value;
    this.#resolveResult();
    this.open = false;
    this.#dropItem();
    // A linked model may have answered with the next record.
    if (!this.open && this.item == null) this.#leave();
  }

  /** Fires `cancel`, as Escape does, and closes it unless that is prevented. */
  requestClose(value?: unknown): void {
    if (!this.open) return;
    const allowed = this.dispatchEvent(new Event('cancel', { cancelable: true }));
    if (allowed) this.close(value);
  }

  /** Opens it for an invalid control of a form around it. @internal */
  [REVEAL](): void {
    void this.show();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'role') this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // The styles of an enclosing dialog select this state, because they cannot know which tag this one has.
    this.toggleState('dialog', true);
    this.#connection = new AbortController();
    const options = { capture: true, signal: this.#connection.signal };
    this.getRootNode().addEventListener('click', (event) => relayCommand(event, this), options);
    this.ownerDocument.defaultView?.addEventListener('keydown', (event) => this.#onKeyDown(event), options);

    // A dialog that was moved while it was open has to become modal again.
    if (this.isConnected && stack.includes(this)) {
      const focused = this.#lastFocused;
      this.#raise();
      focused?.focus();
    }
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#releasePage();
    if (!this.open && !stack.includes(this)) return;
    // Wait for a task before closing, because an element that is only being moved is connected again by then.
    setTimeout(() => {
      if (!this.isConnected) this.close();
    }, 0);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.#hasItem && !this.open) this.#dropItem();
    const hasItem = this.item != null;
    if (hasItem || this.#hasItem) this.open = hasItem;
    this.#hasItem = hasItem;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    // This is kept out of the template, which then does not depend on children that a server may not have seen.
    const footer = this.#dialog.querySelector('[part=footer]');
    footer?.toggleAttribute('hidden', !this.querySelector(':scope>[slot=footer]'));
    passAria(this, this.#dialog, { label: this.renderRoot.querySelector('#heading') });
    if (this.open) {
      this.#enter();
    } else {
      this.#resolveResult();
      this.#leave();
    }
    this.#announce();
  }

  protected override render(): TemplateResult {
    return html`<dialog
      part="dialog"
      data-overlay
      role=${this.getAttribute('role') === 'alertdialog' ? 'alertdialog' : nothing}
      @beforetoggle=${nativeDialogListener}
      @open=${this.#onDialogEvent}
      @cancel=${this.#onDialogEvent}
      @close=${this.#onDialogEvent}
      @submit=${this.#submitListener}
      @focusin=${this.#onFocusIn}
      @slotchange=${() => this.requestUpdate()}
    >
      <div part="header">
        <div part="heading" id="heading">
          <slot name="heading">${this.heading ? html`<h2>${this.heading}</h2>` : nothing}</slot>
        </div>
        <button part="close" type="button" aria-label=${this.closeLabel} @click=${() => this.requestClose()}>
          <svg viewBox="0 0 16 16" aria-hidden="true"><path d="m3 3 10 10M13 3 3 13" /></svg>
        </button>
      </div>
      <div part="body"><slot></slot></div>
      <slot part="footer" name="footer"></slot>
    </dialog>`;
  }

  get #dialog(): HTMLDialogElement {
    return this.renderRoot.querySelector('dialog') as HTMLDialogElement;
  }

  /** Resolves `show()` after the update, so that its caller finds the page usable and the focus back. */
  #resolveResult(): void {
    const value = this.returnValue;
    this.#resolve?.(this.hasUpdated ? this.updateComplete.then(() => value) : value);
    this.#result = undefined;
    this.#resolve = undefined;
  }

  #dropItem(): void {
    this.#hasItem = false;
    if (this.item != null) this.item = null;
  }

  /** Fires `open` or `close`, if it has been shown or hidden since the last of them. */
  #announce(): void {
    const shown = stack.includes(this);
    if (!shown && this.#opener) {
      // The opener may have been disabled or hidden until the page rendered after `close()`.
      const focused = focusedElement(this.ownerDocument);
      if (focused === this.ownerDocument.body || !focused?.checkVisibility()) returnFocus(this.#opener);
      this.#opener = undefined;
    }
    if (shown === this.#announced) return;
    this.#announced = shown;
    this.dispatchEvent(shown ? new Event('open') : new CustomEvent('close', { detail: this.returnValue }));
  }

  #enter(): void {
    if (stack.includes(this) || !this.isConnected || !this.hasUpdated) return;
    this.returnValue = '';
    this.#opener = focusedElement(this.ownerDocument);
    this.toggleState('open', true);
    this.#raise();
    void focusContent(this.#dialog, this);
  }

  /** Shows the native dialog above all others. One that has been moved is still open, but is no longer modal. */
  #raise(): void {
    const dialog = this.#dialog;
    this.#releasePage();
    lockScroll(this);
    this.#undos = [
      keepDrawn(dialog),
      closeOnSubmitCall(dialog, () => this.close()),
      tabStopWhileScrolling(dialog.querySelector('[part=body]') as Element),
    ];
    if (dialog.matches(':modal')) return;
    this.#removeFromStack();
    stack.push(this);
    dialog.close();
    dialog.returnValue = '';
    dialog.showModal();
  }

  #leave(): void {
    if (!stack.includes(this)) return;
    const above = this.#dialogAbove;
    this.#removeFromStack();
    // If another dialog is still open above this one, it restores the focus when it closes.
    if (above && this.#opener?.isConnected) above.#opener = this.#opener;
    if (above) this.#opener = undefined;
    this.#dialog.close();
    this.#releasePage();
    this.toggleState('open', false);
    for (const inner of flatDescendants(this)) if (inner instanceof ModalDialog) inner.close();
    returnFocus(this.#opener);
    this.#lastFocused = undefined;
  }

  #releasePage(): void {
    unlockScroll(this);
    for (const undo of this.#undos.splice(0)) undo();
  }

  get #dialogAbove(): ModalDialog | undefined {
    return stack.slice(stack.indexOf(this) + 1).find((each) => each.ownerDocument === this.ownerDocument);
  }

  #removeFromStack(): void {
    if (stack.includes(this)) stack.splice(stack.indexOf(this), 1);
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (stack.includes(this) && !this.#dialogAbove)
      handleEscape(event, this.#dialog, () => this.requestClose());
  }

  #onDialogEvent(event: Event): void {
    const dialog = this.#dialog;
    if (event.target !== dialog) {
      // A file input's `cancel` bubbles, and listeners on the host would mistake it for the dialog's.
      event.stopPropagation();
    } else if (event.type === 'cancel') {
      event.preventDefault();
      this.requestClose();
    } else if (!dialog.open && stack.includes(this)) {
      this.close(dialog.returnValue);
    }
  }

  readonly #submitListener = {
    capture: true,
    handleEvent: (event: SubmitEvent): void =>
      closeOnSubmitEvent(event, this.#dialog, (value) => this.close(value)),
  };

  #onFocusIn(event: FocusEvent): void {
    this.#lastFocused = event.composedPath()[0] as HTMLElement;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'modal-dialog': ModalDialog;
  }
}
