import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { KnockonElement } from '../../src/element/knockon-element.js';
import { property } from '../../src/element/property.js';
import { defaultAction } from '../shared/dom/default-action.js';
import { flatDescendants, nearestDialog } from '../shared/dom/flat-tree.js';
import { focusContent, focusedElement, tabStopWhileScrolling } from '../shared/dom/focus.js';
import { baseStyles } from '../shared/styles/base.styles.js';
import { relayCommand } from './invokers.js';
import { styles } from './modal-dialog.styles.js';
import { lockScroll, unlockScroll } from './scroll-lock.js';

// Escape closes these before the dialog around them. `:is()` forgives a selector that a browser lacks.
const OPEN_PICKER = ':is(select:open,input:open)';
const OPEN_POPOVER = ':popover-open:not([popover=manual])';

/** The dialogs on show, the top one last. */
const stack: ModalDialog[] = [];

/**
 * A modal dialog, built on the native `<dialog>`.
 *
 * @tagname modal-dialog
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
export class ModalDialog extends KnockonElement {
  static override styles: CSSResultGroup = [baseStyles, styles];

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
  /** Where the focus goes back to on closing. */
  #opener?: HTMLElement | null;
  /** Where the focus goes back to after a move. */
  #lastFocused?: HTMLElement;
  /** Removes the listeners on the root and the window when the element is disconnected. */
  #connection?: AbortController;

  /** Opens it. The promise gives the return value when it closes, however that comes about. */
  show(): Promise<unknown> {
    if (!this.open) this.returnValue = '';
    this.#result ??= new Promise((resolve) => {
      this.#resolve = resolve;
    });
    // Opening notifies a linked observable, whose subscribers may close the dialog and so clear the field.
    const result = this.#result;
    this.open = true;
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
  }

  /** Fires `cancel`, as Escape does, and closes it unless that is prevented. */
  requestClose(value?: unknown): void {
    if (!this.open) return;
    const allowed = this.dispatchEvent(new Event('cancel', { cancelable: true }));
    if (allowed) this.close(value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // The styles of an enclosing dialog select this state, because they cannot know which tag this one has.
    this.toggleState('dialog', true);
    this.#connection = new AbortController();
    const options = { capture: true, signal: this.#connection.signal };
    this.getRootNode().addEventListener('click', (event) => relayCommand(event, this), options);
    window.addEventListener('keydown', (event) => this.#onKeyDown(event), options);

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
    unlockScroll(this);
    if (!this.open && !stack.includes(this)) return;
    // Wait for a task before closing, because an element that is only being moved is connected again by then.
    setTimeout(() => {
      if (!this.isConnected) this.close();
    });
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.#hasItem && !this.open) this.#dropItem();
    const hasItem = this.item != null;
    if (hasItem || this.#hasItem) this.open = hasItem;
    this.#hasItem = hasItem;
  }

  protected override firstUpdated(changed: PropertyValues): void {
    super.firstUpdated(changed);
    tabStopWhileScrolling(this.renderRoot.querySelector('[part=body]') as Element);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const shown = stack.includes(this);
    if (!this.open) {
      this.#resolveResult();
      if (shown) this.#leave();
    } else if (!shown && this.isConnected) {
      this.#enter();
    }
  }

  protected override render(): TemplateResult {
    return html`<dialog
      part="dialog"
      aria-label=${this.ariaLabel ?? nothing}
      aria-labelledby=${this.ariaLabel ? nothing : 'heading'}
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
      <slot part="footer" name="footer" ?hidden=${!this.querySelector(':scope>[slot=footer]')}></slot>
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

  #enter(): void {
    this.returnValue = '';
    this.#opener = focusedElement();
    this.#raise();
    this.toggleState('open', true);
    void focusContent(this.#dialog);
    this.dispatchEvent(new Event('open'));
  }

  /** Shows the native dialog above all others. One that has been moved is still open, but is no longer modal. */
  #raise(): void {
    const dialog = this.#dialog;
    lockScroll(this);
    if (dialog.matches(':modal')) return;
    this.#removeFromStack();
    stack.push(this);
    dialog.close();
    dialog.returnValue = '';
    dialog.showModal();
  }

  #leave(): void {
    const above = stack[stack.indexOf(this) + 1];
    this.#removeFromStack();
    this.#dialog.close();
    unlockScroll(this);
    this.toggleState('open', false);
    // A nested dialog that stayed open would be invisible, and would keep the page inert.
    for (const inner of flatDescendants(this)) if (inner instanceof ModalDialog) inner.close();
    // If another dialog is still open above this one, it restores the focus when it closes.
    if (!above) this.#opener?.focus({ preventScroll: true });
    else if (this.#opener?.isConnected) above.#opener = this.#opener;
    this.#opener = undefined;
    this.#lastFocused = undefined;
    this.dispatchEvent(new CustomEvent('close', { detail: this.returnValue }));
  }

  #removeFromStack(): void {
    if (stack.includes(this)) stack.splice(stack.indexOf(this), 1);
  }

  /**
   * Handles Escape in the browser's place. The browser would close at once all the dialogs that were opened with no
   * user gesture between them, and would ignore `preventDefault()` on the `cancel` of a second Escape.
   */
  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing || stack.at(-1) !== this) return;
    const dialog = this.#dialog;
    if ((nearestDialog(event) ?? dialog) !== dialog) return;
    const content = flatDescendants(dialog);
    if (content.some((each) => each.matches(OPEN_PICKER))) return;
    const popover = content.findLast((each) => each.matches(OPEN_POPOVER));
    defaultAction(event, () => {
      // If the event's dispatch has already ended, the browser has made the close request itself.
      if (event.eventPhase === Event.NONE) return;
      event.preventDefault();
      if (popover) popover.hidePopover();
      else if (!event.repeat) this.requestClose();
    });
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

  /** Implements `method="dialog"`, because the browser does not look for a form's dialog through slots. */
  readonly #submitListener = {
    capture: true,
    handleEvent: (event: SubmitEvent): void => {
      const submitter = event.submitter as HTMLButtonElement | null;
      const method = submitter?.formMethod || (event.target as Element).getAttribute('method');
      if (method?.toLowerCase() !== 'dialog' || nearestDialog(event) !== this.#dialog) return;
      defaultAction(event, () => {
        event.preventDefault();
        this.close(submitter?.value);
      });
    },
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
