import {
  html,
  LitElement,
  nothing,
  type CSSResultGroup,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { live } from 'lit/directives/live.js';
import { builtIn } from '../../src/element/built-in.js';
import { Autofocus } from '../../src/element/autofocus.js';
import { isInDisabledFieldset } from '../../src/element/form/served-state.js';
import { onServer } from '../../src/element/hydration/on-server.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { oneOf } from '../../src/element/types.js';
import { defaultAction } from '../../src/element/default-action.js';
import { passAria } from '../../src/element/aria/host-aria.js';
import { CONTROL_ARIA, type ControlAria } from '../../src/element/aria/server-aria.js';
import { actOnPopover, elementNamedBy, POPOVER_COMMAND, sendCommand } from '../shared/overlay/commands.js';
import { baseStyles } from '../shared/styles/base.styles.js';
import { runAction, type Action } from './action.js';
import { FormButton } from './form-button.js';
import { styles } from './loading-button.styles.js';
import { submit } from './submission.js';

export type { Action };

// These are constants because the manifest analyzer fails on a call as a `type`.
const VARIANTS = oneOf('primary', 'secondary', 'ghost', 'success', 'warning', 'danger');
const SIZES = oneOf('small', 'medium', 'large');
const TYPES = oneOf('button', 'submit', 'reset');
const POPOVER_ACTIONS = oneOf('toggle', 'show', 'hide');

const TARGET_ATTRIBUTES = ['commandfor', 'popovertarget'];

/**
 * A button that runs an action, and shows that it is busy until the action ends.
 *
 * @tagname loading-button
 * @attr {boolean} autofocus - Takes focus when the page loads or its dialog opens.
 * @attr {string} commandfor - The id of the element to send `command` to.
 * @attr {string} form - The id of its form, when it is not inside it.
 * @attr {string} popovertarget - The id of the popover that it shows and hides.
 * @slot - The label.
 * @csspart button - The native button.
 * @csspart label - The box around the label.
 * @csspart spinner - The ring that turns while it is loading.
 * @cssstate loading - It is busy.
 * @fires {CustomEvent<unknown>} done - The action has ended well; `detail` is its result. It bubbles, and is composed.
 * @fires {CustomEvent<unknown>} fail - The action has failed; `detail` is the error. It bubbles, and is composed.
 */
@shipped
export class LoadingButton extends FormButton {
  static override shadowRootOptions: ShadowRootInit = {
    ...LitElement.shadowRootOptions,
    delegatesFocus: true,
  };
  static override styles: CSSResultGroup = [baseStyles, styles];

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...TARGET_ATTRIBUTES];
  }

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

  /** The element to send the command to. Unless one is assigned, it is the one that `commandfor` names. @asField */
  @property({ attribute: false, default: null })
  set commandForElement(target: Element | null) {
    this.#commandTarget = target;
  }

  get commandForElement(): Element | null {
    return this.#commandTarget ?? elementNamedBy(this, 'commandfor');
  }

  /** The popover that it shows and hides. Unless one is assigned, it is the one that `popovertarget` names. */
  @property({ attribute: false, default: null })
  set popoverTargetElement(target: Element | null) {
    this.#popoverTarget = target;
  }

  get popoverTargetElement(): Element | null {
    return this.#popoverTarget ?? elementNamedBy(this, 'popovertarget');
  }

  /** What a press does to that popover, once the action has ended well. */
  @property({
    type: POPOVER_ACTIONS,
    attribute: 'popovertargetaction',
    default: 'toggle',
    reflect: true,
    useDefault: true,
  })
  accessor popoverTargetAction!: 'toggle' | 'show' | 'hide';

  /** The accessible name, for a button whose label is an icon. */
  @property({ type: String, default: null }) override accessor ariaLabel!: string | null;

  /** Aborts the action that is running. */
  #running?: AbortController;
  readonly #autofocus = new Autofocus(this);
  /** The click for which the popover is unlinked. */
  #click?: Event;
  #commandTarget: Element | null = null;
  #popoverTarget: Element | null = null;

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#onClick(event), true);
    // The popover may have come, or been replaced, since the last render.
    for (const type of ['pointerover', 'pointerdown', 'focusin'])
      this.addEventListener(type, () => this.#linkPopover());
  }

  /** React assigns a prop that the element has by that name. @internal */
  set autoFocus(wanted: boolean | undefined) {
    this.#autofocus.onMount = !!wanted;
  }

  /** Moves focus to the button, even if it has only just been added or enabled. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected && !this.hasUpdated) this.performUpdate();
    this.#button?.toggleAttribute('disabled', this.#isDisabled);
    super.focus(options);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (TARGET_ATTRIBUTES.includes(name)) this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    const running = this.#running;
    if (!running) return;
    // Wait for a task before aborting, because an element that is only being moved is connected again by then.
    setTimeout(() => {
      if (!this.isConnected && this.#finish(running)) running.abort();
    }, 0);
  }

  /** @internal */
  get [CONTROL_ARIA](): ControlAria {
    return { target: 'button', labelable: true };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.toggleState('loading', this.loading);
  }

  protected override firstUpdated(changed: PropertyValues): void {
    super.firstUpdated(changed);
    // A server may not have seen the fieldset around it, and Lit's hydration writes no attributes.
    this.#button?.toggleAttribute('disabled', this.#isDisabled);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.#button) passAria(this, this.#button, { labelable: true });
    this.#linkPopover();
  }

  protected override render(): TemplateResult {
    const busy = this.loading;
    // While loading, the button is `aria-disabled` and not `disabled`, so that it keeps the focus.
    return html`<button
        part="button"
        id="button"
        type="button"
        class="${this.variant} ${this.size}"
        ?disabled=${live(this.#isDisabled)}
        aria-busy=${busy || nothing}
        aria-disabled=${busy || nothing}
      >
        <slot part="label"></slot>${busy ? html`<span part="spinner"></span>` : nothing}</button
      ><span role="status"
        >${busy ? html`<span class="visually-hidden">${this.loadingLabel}</span>` : nothing}</span
      >`;
  }

  get #isDisabled(): boolean {
    return onServer(this) ? this.disabled || isInDisabledFieldset(this) : this.matches(':disabled');
  }

  get #button(): HTMLButtonElement | null {
    return this.hasUpdated ? this.renderRoot.querySelector('button') : null;
  }

  /** The target of `popovertarget`, which HTML ignores on a button that acts on a form or sends a command. */
  get #popover(): Element | null {
    const actsOnForm = this.form && this.type !== 'button';
    return actsOnForm || this.commandForElement ? null : this.popoverTargetElement;
  }

  /**
   * Tells the browser which popover the button controls. Otherwise a press on the button would count as one outside
   * the popover, and close it just before the click toggled it open again.
   */
  #linkPopover(): void {
    if (this.#click && this.#click.eventPhase !== Event.NONE) return;
    const commanded = POPOVER_COMMAND.test(this.command?.toLowerCase()) ? this.commandForElement : null;
    if (this.#button) this.#button.popoverTargetElement = commanded ?? this.#popover;
  }

  /** Keeps the browser from toggling the popover itself, because that has to wait for the action. */
  #unlinkPopoverDuring(click: Event): void {
    if (this.#button) this.#button.popoverTargetElement = null;
    this.#click = click;
    setTimeout(() => {
      this.#click = undefined;
      this.#linkPopover();
    }, 0);
  }

  get #blocked(): boolean {
    return this.loading || !!this.#running || this.#isDisabled;
  }

  #onClick(event: Event): void {
    if (!this.#blocked) {
      this.#unlinkPopoverDuring(event);
      defaultAction(event, () => this.#activate());
      return;
    }
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  #activate(): void {
    const { form, type } = this;
    let valid = false;
    const start = (): void => {
      valid = true;
      void this.#run();
    };
    if (form && type === 'reset') builtIn(form, 'reset')();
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
    const target = this.commandForElement;
    const button = this.#button ?? this;
    if (target && this.command) sendCommand(this, target, this.command, this.value || undefined, button);
    else if (this.#popover) actOnPopover(button, this.#popover, this.popoverTargetAction);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'loading-button': LoadingButton;
  }
}
