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
const PICKER = ':is(select:open,input:open)';
const POPOVER = ':popover-open:not([popover=manual])';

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

  #result?: Promise<unknown>;
  #resolve?: (value: unknown) => void;
  /** Whether `item` is what holds it open. */
  #hasItem = false;
  /** Where the focus goes back to on closing. */
  #opener?: HTMLElement | null;
  /** Where the focus goes back to after a move. */
  #lastFocused?: HTMLElement;
  #connection?: AbortController;

  /** Opens it. The promise gives the return value when it closes, however that comes about. */
  show(): Promise<unknown> {
    if (!this.open) this.returnValue = '';
    const result = (this.#result ??= new Promise((resolve) => (this.#resolve = resolve)));
    this.open = true;
    return result;
  }

  /** Closes it with a return value. */
  close(value: unknown = ''): void {
    // Gives `#settle()` an update to wait for. Out of the document, a link may also have closed it unheard.
    this.requestUpdate();
    if (!this.open && this.item == null) return;
    this.returnValue = value;
    this.#settle();
    this.open = false;
    this.#dropItem();
  }

  /** Fires `cancel`, as Escape does, and closes it unless that is prevented. */
  requestClose(value?: unknown): void {
    if (this.open && this.dispatchEvent(new Event('cancel', { cancelable: true }))) this.close(value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // For the styles of a dialog around it, which cannot know its tag.
    this.toggleState('dialog', true);
    this.#connection = new AbortController();
    const options = { capture: true, signal: this.#connection.signal };
    this.getRootNode().addEventListener('click', (event) => relayCommand(event, this), options);
    window.addEventListener('keydown', (event) => this.#onKeyDown(event), options);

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
    // A move is a removal too, but is over by the end of the task.
    if (this.open || stack.includes(this)) setTimeout(() => this.isConnected || this.close());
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
      this.#settle();
      if (shown) this.#leave();
    } else if (!shown && this.isConnected) this.#enter();
  }

  protected override render(): TemplateResult {
    return html`<dialog
      part="dialog"
      aria-label=${this.ariaLabel ?? nothing}
      aria-labelledby=${this.ariaLabel ? nothing : 'heading'}
      @open=${this.#onLifecycle}
      @cancel=${this.#onLifecycle}
      @close=${this.#onLifecycle}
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
  #settle(): void {
    const value = this.returnValue;
    this.#resolve?.(this.hasUpdated ? this.updateComplete.then(() => value) : value);
    this.#result = this.#resolve = undefined;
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

  /** Puts it on top. A native dialog that has been moved is open still, but no longer modal. */
  #raise(): void {
    const dialog = this.#dialog;
    lockScroll(this);
    if (dialog.matches(':modal')) return;
    this.#unstack();
    stack.push(this);
    dialog.close();
    dialog.returnValue = '';
    dialog.showModal();
  }

  #leave(): void {
    const above = stack[stack.indexOf(this) + 1];
    this.#unstack();
    this.#dialog.close();
    unlockScroll(this);
    this.toggleState('open', false);
    // One left open inside would be invisible, and keep the page inert.
    for (const inner of flatDescendants(this)) if (inner instanceof ModalDialog) inner.close();
    if (!above) this.#opener?.focus({ preventScroll: true });
    else if (this.#opener?.isConnected) above.#opener = this.#opener;
    this.#opener = this.#lastFocused = undefined;
    this.dispatchEvent(new CustomEvent('close', { detail: this.returnValue }));
  }

  #unstack(): void {
    if (stack.includes(this)) stack.splice(stack.indexOf(this), 1);
  }

  /**
   * Left to itself, a browser closes at once all the dialogs that were opened with no gesture between them, and
   * lets a second Escape through whatever `cancel` says.
   */
  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing || stack.at(-1) !== this) return;
    const dialog = this.#dialog;
    if ((nearestDialog(event) ?? dialog) !== dialog) return;
    const content = flatDescendants(dialog);
    if (content.some((each) => each.matches(PICKER))) return;
    const popover = content.findLast((each) => each.matches(POPOVER));
    defaultAction(event, () => {
      // Once the event is over, the browser has made the request itself.
      if (!event.eventPhase) return;
      event.preventDefault();
      if (popover) popover.hidePopover();
      else if (!event.repeat) this.requestClose();
    });
  }

  #onLifecycle(event: Event): void {
    const dialog = this.#dialog;
    // A file input's `cancel` bubbles, and listeners on the host would take it for ours.
    if (event.target !== dialog) event.stopPropagation();
    else if (event.type === 'cancel') {
      event.preventDefault();
      this.requestClose();
    } else if (!dialog.open && stack.includes(this)) this.close(dialog.returnValue);
  }

  /** A browser looks for a form's dialog among its ancestors, and not through slots. */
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
