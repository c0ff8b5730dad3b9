import {
  html,
  LitElement,
  nothing,
  type CSSResultGroup,
  type PropertyValues,
  type ReactiveElement,
  type TemplateResult,
} from 'lit';
import { KnockonElement } from '../../src/element/knockon-element.js';
import { property } from '../../src/element/property.js';
import { oneOf } from '../../src/element/types.js';
import { defaultAction } from '../shared/dom/default-action.js';
import { commandTarget, sendCommand } from '../shared/overlay/commands.js';
import { baseStyles } from '../shared/styles/base.styles.js';
import { runAction, type Action } from './action.js';
import { styles } from './loading-button.styles.js';
import { pressesDefaultButton, submit } from './submission.js';

export type { Action };

// These are constants because the manifest analyzer fails on a call as a `type`.
const VARIANTS = oneOf('primary', 'secondary', 'ghost', 'success', 'warning', 'danger');
const SIZES = oneOf('small', 'medium', 'large');
const TYPES = oneOf('button', 'submit', 'reset');

/**
 * A button that runs an action, and shows that it is busy until the action ends.
 *
 * @tagname loading-button
 * @attr {string} commandfor - The id of the element to send `command` to.
 * @attr {string} form - The id of its form, when it is not inside it.
 * @slot - The label.
 * @csspart button - The native button.
 * @csspart label - The box around the label.
 * @csspart spinner - The ring that turns while it is loading.
 * @cssstate loading - It is busy.
 * @fires {CustomEvent<unknown>} done - The action has ended well; `detail` is its result.
 * @fires {CustomEvent<unknown>} fail - The action has failed; `detail` is the error.
 */
export class LoadingButton extends KnockonElement {
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = {
    ...LitElement.shadowRootOptions,
    delegatesFocus: true,
  };
  static override styles: CSSResultGroup = [baseStyles, styles];

  /** What a press runs. It returns a promise, or takes `done`; its second argument aborts on removal. */
  @property({ type: Function, attribute: false }) accessor action!: Action | null | undefined;

  /** Called with the action's result, after the `done` event. */
  @property({ type: Function, attribute: false })
  accessor onDone!: ((result: unknown) => void) | null | undefined;

  /** True while the action runs. Set it to show work that was started elsewhere. */
  @property({ type: Boolean, reflect: true, default: false }) accessor loading!: boolean;

  /** What assistive technology announces when loading starts. */
  @property({ type: String, default: 'Loading' }) accessor loadingLabel!: string;

  /** Keeps the button from being pressed or focused. */
  @property({ type: Boolean, default: false }) accessor disabled!: boolean;

  /** The button's colours. */
  @property({ type: VARIANTS, default: 'primary', reflect: true, useDefault: true })
  accessor variant!: 'primary' | 'secondary' | 'ghost' | 'success' | 'warning' | 'danger';

  /** The button's height and text size. */
  @property({ type: SIZES, default: 'medium', reflect: true, useDefault: true })
  accessor size!: 'small' | 'medium' | 'large';

  /** What a press does to the button's form. */
  @property({ type: TYPES, default: 'button', reflect: true, useDefault: true })
  accessor type!: 'button' | 'submit' | 'reset';

  /** The name under which `value` is sent when this button submits its form. */
  @property({ type: String, default: '', reflect: true, useDefault: true }) accessor name!: string;

  /** What it submits, or closes a dialog with. */
  @property({ type: String, default: '' }) accessor value!: string;

  /** The command to send to the element that `commandfor` names, once the action has ended well. */
  @property({ type: String, default: '' }) accessor command!: string;

  /** The element to send the command to, in place of the `commandfor` attribute. */
  @property({ attribute: false, default: null }) accessor commandForElement!: Element | null;

  /** The accessible name, for a button whose label is an icon. */
  @property({ type: String, default: null }) override accessor ariaLabel!: string | null;

  /** Aborts the action that is running. */
  #running?: AbortController;
  #root?: Node;

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#onClick(event), true);
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.formAssociatedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#root?.removeEventListener('keypress', this.#onKeyPress, true);
    this.#root = undefined;
    const running = this.#running;
    if (!running) return;
    // Wait for a task before aborting, because an element that is only being moved is connected again by then.
    setTimeout(() => {
      if (!this.isConnected && this.#finish(running)) running.abort();
    });
  }

  /** @internal */
  override requestUpdate(...args: Parameters<ReactiveElement['requestUpdate']>): void {
    super.requestUpdate(...args);
    // The browser reads the attribute, so it cannot wait for Lit to reflect it.
    if (args[0] === 'disabled') this.toggleAttribute('disabled', !!this.disabled);
  }

  /** @internal */
  formAssociatedCallback(): void {
    if (!this.form || !this.isConnected) return;
    // Listen on the root, because the `form` attribute lets fields sit outside their form.
    this.#root = this.getRootNode();
    this.#root.addEventListener('keypress', this.#onKeyPress, true);
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.toggleState('loading', this.loading);
  }

  protected override render(): TemplateResult {
    const busy = this.loading;
    // While loading, the button is `aria-disabled` and not `disabled`, so that it keeps the focus.
    return html`<button
        part="button"
        type="button"
        class="${this.variant} ${this.size}"
        ?disabled=${this.matches(':disabled')}
        aria-label=${this.ariaLabel ?? nothing}
        aria-busy=${busy || nothing}
        aria-disabled=${busy || nothing}
      >
        <slot part="label"></slot>${busy ? html`<span part="spinner"></span>` : nothing}</button
      ><span role="status"
        >${busy ? html`<span class="visually-hidden">${this.loadingLabel}</span>` : nothing}</span
      >`;
  }

  get #blocked(): boolean {
    return this.loading || !!this.#running || this.matches(':disabled');
  }

  #onClick(event: Event): void {
    if (!this.#blocked) {
      defaultAction(event, () => this.#activate());
      return;
    }
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  /** Browsers submit on `keypress`, which does not fire for an Enter that ends a composition. */
  readonly #onKeyPress = (event: Event): void => {
    if (!pressesDefaultButton(event as KeyboardEvent, this)) return;
    defaultAction(event, () => {
      event.preventDefault();
      this.click();
    });
  };

  #activate(): void {
    const { form, type } = this;
    let valid = false;
    const start = (): void => {
      valid = true;
      void this.#run();
    };
    // A field named "reset" hides the form's own method.
    if (form && type === 'reset') HTMLFormElement.prototype.reset.call(form);
    if (form && type === 'submit') submit(form, this, start);
    else start();
    if (valid && !this.#running) this.#sendCommand();
  }

  async #run(): Promise<void> {
    if (this.#running || !this.action) return;
    const running = new AbortController();
    this.#running = running;
    const action = this.action.bind(this);
    this.loading = true;
    const [outcome] = await Promise.allSettled([runAction(action, running.signal)]);
    if (!this.#finish(running)) return;
    if (outcome.status === 'rejected') {
      this.#emit('fail', outcome.reason);
      return;
    }
    this.#emit('done', outcome.value);
    this.onDone?.(outcome.value);
    this.#sendCommand();
  }

  /** Makes the button usable again. Returns false if this run has already ended. */
  #finish(running: AbortController): boolean {
    if (running !== this.#running) return false;
    this.#running = undefined;
    this.loading = false;
    return true;
  }

  #emit(type: 'done' | 'fail', detail: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  #sendCommand(): void {
    const target = commandTarget(this);
    if (target && this.command) sendCommand(this, target, this.command, this.value || undefined);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'loading-button': LoadingButton;
  }
}
