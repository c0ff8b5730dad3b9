import { LitElement, type PropertyValues, type ReactiveElement } from 'lit';
import { detached } from '../signals/context.js';
import { reportingErrors } from '../signals/errors.js';
import { Autofocus } from './autofocus.js';
import { kebabCase } from './declaration.js';
import { PageListeners } from './form/page-listeners.js';
import { waitsForRelease, watchPresses } from './form/press.js';
import { reportInvalid, watchChecks } from './form/report.js';
import { maySave, SavedState, survivesJson } from './form/saved-state.js';
import {
  isHeldBack,
  isInDisabledFieldset,
  resetServedFields,
  servedRoot,
  servedState,
  type ServedState,
} from './form/served-state.js';
import { onServer } from './hydration/on-server.js';
import { KnockonElement } from './knockon-element.js';
import { property } from './property.js';

export type FormValue = string | File | FormData | null;

/** What is wrong with a control's value. */
export interface Problem {
  flags: ValidityStateFlags;
  message: string;
}

const pageListeners = /* @__PURE__ */ new PageListeners((page, signal) => {
  watchPresses(page, signal);
  page.defaultView?.addEventListener('pagehide', () => SavedState.share(page), { signal });
});

/**
 * A control that takes part in forms as a native one does. Its form value and validity are brought up to date
 * as soon as a property changes, without waiting for a render.
 *
 * @attr {string} form - The id of its form, when it is not inside it.
 * @attr {boolean} autofocus - Takes focus when the page loads or its dialog opens.
 * @attr {string} aria-label - The accessible name, where there is no visible label.
 * @attr {string} aria-labelledby - The ids of the elements that name it.
 * @cssstate disabled - It is disabled, itself or by a fieldset.
 * @cssstate readonly - It is read-only.
 * @cssstate user-invalid - It has an `error`, or is invalid and the user has changed it or tried to submit it.
 */
export abstract class FormControl extends KnockonElement {
  static formAssociated = true;

  // A click on an outer label focuses only an element that can take focus.
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label', 'aria-labelledby'];
  }

  /** The name under which the value is submitted. */
  @property({ type: String, default: '' }) accessor name!: string;

  /** Keeps the user from using the control, and leaves it out of the form's data. */
  @property({ type: Boolean, default: false }) accessor disabled!: boolean;

  /** Keeps the user from changing the value. */
  @property({ type: Boolean, default: false }) accessor readonly!: boolean;

  /** Makes the control invalid while it has no value. */
  @property({ type: Boolean, reflect: true, default: false }) accessor required!: boolean;

  /** What the browser may fill the control with, as on `<input>`. With `off`, Back does not refill it. */
  @property({ type: String }) accessor autocomplete!: string | undefined;

  /** A message to show at once, such as a server's. It does not make the control invalid. @asField */
  @property({ type: String, default: '' })
  set error(message: string | null) {
    this.#givenError = message ?? '';
  }

  get error(): string {
    return this.#givenError;
  }

  /** Called during a form's reset, so that an adapter can give back a value that no attribute can hold. @internal */
  declare afterReset?: () => void;

  readonly #autofocus = new Autofocus(this);
  readonly #saved = new SavedState(
    this,
    () => this.savedAnswer,
    (state) => this.#setFormValue(state),
  );
  #givenError = '';
  #shownError = '';
  #disabledByForm = false;
  #customMessage = '';
  #modelMessage = '';
  #touched = false;
  /** Which of its own two methods is validating it, if its form is not. */
  #validating?: 'checkValidity' | 'reportValidity';
  /** Whether a change goes to the form at once: not before the subclass is constructed, nor during a render. */
  #syncsAtOnce = false;
  #rendering = false;
  /** What a server showed of the things that it may not have known. The render that hydrates has to show the same. */
  #served?: ServedState;
  /** A restoring by the browser that has to wait for that render. */
  #restoreLater?: () => void;

  constructor() {
    super();
    this.addEventListener('invalid', (event) => this.#onInvalid(event), { capture: true });
    this.addEventListener('input', (event) => this.#onInput(event), { capture: true });
  }

  /** The native spelling of `readonly`. @asField */
  get readOnly(): boolean {
    return this.readonly;
  }

  set readOnly(readOnly: boolean) {
    this.readonly = readOnly;
  }

  /** React assigns a prop that the element has by that name. @internal */
  set autoFocus(wanted: boolean | undefined) {
    this.#autofocus.onMount = !!wanted;
  }

  /** The form that the control belongs to. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** The `<label>` elements that point at the control. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** Which constraints the value breaks. */
  get validity(): ValidityState {
    return this.#syncedInternals.validity;
  }

  /** What is wrong with the value, or an empty string. */
  get validationMessage(): string {
    return this.willValidate ? this.#syncedInternals.validationMessage : '';
  }

  /** Whether its form validates it: not while it is disabled or read-only. */
  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  /** Says whether it is valid, and fires `invalid` if not. Shows nothing. */
  checkValidity(): boolean {
    return this.#validateBy('checkValidity');
  }

  /** As `checkValidity()`, but an invalid control takes focus and shows its message. */
  reportValidity(): boolean {
    return this.#validateBy('reportValidity');
  }

  /** Makes the control invalid with this message; an empty one takes it back. */
  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.#refresh();
  }

  /** Takes the message of the validated observable that it is linked to. @internal */
  setModelError(message: string, shown = this.#touched): void {
    this.#modelMessage = message;
    this.#touched = shown;
    this.#refresh();
  }

  /** Moves focus into the control, even if it has yet to render. */
  override focus(options?: FocusOptions): void {
    this.#renderNow();
    // The browser passes focus on to the control that a server wrote.
    if (isHeldBack(this)) super.focus(options);
    else this.focusTarget?.focus(options);
  }

  /** The property that holds the user's answer: a reset restores it, and `model()` links it. */
  get modelProperty(): string {
    return 'value';
  }

  /** What the form submits for this control. */
  protected abstract get formValue(): FormValue;

  /** What the browser keeps for the Back button, or null to keep nothing. */
  protected get formState(): FormValue {
    return this.formValue;
  }

  /** What to keep for Back and reload, as JSON data, or `undefined`. A number or a list keeps its type. @internal */
  protected get savedAnswer(): unknown {
    const text = this.formState;
    if (text === null) return undefined;
    const value: unknown = Reflect.get(this, this.modelProperty);
    if (typeof value !== 'string' && survivesJson(value)) return value;
    return typeof text === 'string' ? text : undefined;
  }

  /** Takes back what `savedAnswer` gave. Text is read as the attribute is. @internal */
  protected restoreAnswer(answer: unknown): void {
    if (typeof answer === 'string')
      this.attributeChangedCallback(kebabCase(this.modelProperty), null, answer);
    else Reflect.set(this, this.modelProperty, answer);
  }

  /** The element that takes focus. */
  protected abstract get focusTarget(): HTMLElement | null | undefined;

  /** What is wrong with the value, if anything. */
  protected abstract validate(): Problem | undefined;

  /** Whether it is disabled, itself or by a fieldset. */
  protected get isDisabled(): boolean {
    return this.#served?.disabled ?? (this.disabled || this.#disabledByForm);
  }

  /** The message to show now: `error`, or its own once the user has changed the value or tried to submit it. */
  protected get visibleError(): string {
    if (this.#served?.error !== undefined) return this.#served.error;
    const message = this.#givenError || (this.#touched ? this.#ownMessage : '');
    if (message !== this.#shownError && !(this.hasUpdated && waitsForRelease(this)))
      this.#shownError = message;
    return this.#shownError;
  }

  /** Lets the error show. */
  protected touch(): void {
    this.#touched = true;
    this.#refresh();
  }

  /** Tells the page that the user has changed the value, as a native control does. */
  protected emit(...types: ('input' | 'change')[]): void {
    for (const type of types) {
      if (type === 'change') this.touch();
      this.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
    }
  }

  /** Hands the value and validity to the form. Call it when they depend on more than reactive properties. */
  protected syncForm(): void {
    if (onServer(this)) return;
    this.#syncsAtOnce = true;
    detached(() => {
      const problem = this.validate();
      const flags: Record<string, unknown> = {};
      // Not a spread, which would find nothing in a native field's `ValidityState`.
      for (const flag in problem?.flags) flags[flag] = problem.flags[flag as keyof ValidityStateFlags];
      const message = this.#customMessage || this.#modelMessage;
      flags.customError ||= !!message;
      const target = this.focusTarget;
      this.#setFormValue(this.#saved.current);
      this.internals.setValidity(
        flags,
        // The browser refuses an invalid state that has no message.
        message || problem?.message || ' ',
        // The browser refuses an element that is not rendered yet.
        target?.isConnected ? target : undefined,
      );
    });
  }

  /** A server has no native fields to validate with, so there it knows only the messages that it was given. */
  get #ownMessage(): string {
    if (!onServer(this)) return this.willValidate ? this.internals.validationMessage : '';
    return this.isDisabled || this.readonly ? '' : this.#customMessage || this.#modelMessage;
  }

  /** A subclass with a callback of its own expects its `formState` back unchanged. */
  get #restoresItself(): boolean {
    return this.formStateRestoreCallback !== FormControl.prototype.formStateRestoreCallback;
  }

  #setFormValue(state: string | null): void {
    const ownState = (): FormValue => (maySave(this) ? this.formState : null);
    this.internals.setFormValue(this.formValue, this.#restoresItself ? ownState() : state);
  }

  #onInput(event: Event): void {
    // The value does not have the edit yet. Hydration repeats the event.
    if (isHeldBack(this)) event.stopImmediatePropagation();
    else this.#noteEdit();
  }

  #noteEdit(): void {
    if (this.#saved.noteEdit()) this.syncForm();
  }

  #validateBy(method: 'checkValidity' | 'reportValidity'): boolean {
    this.#validating = method;
    try {
      return this.#syncedInternals[method]();
    } finally {
      this.#validating = undefined;
    }
  }

  #onInvalid(event: Event): void {
    if (this.#validating === 'checkValidity' || event.target !== this) return;
    this.touch();
    // It cannot show its message yet, so that is left to the browser.
    if (isHeldBack(this)) return;
    // The browser is about to look for something to focus.
    reportingErrors(() => this.#renderNow());
    reportInvalid(this, event, this.#validating ? null : this.form);
  }

  get #syncedInternals(): ElementInternals {
    this.syncForm();
    return this.internals;
  }

  #refresh(): void {
    this.requestUpdate();
    this.syncForm();
  }

  #renderNow(): void {
    if (this.isConnected && !this.#rendering && !isHeldBack(this)) this.performUpdate();
  }

  protected override performUpdate(): void {
    const served = servedState(this);
    this.#served = served;
    this.#rendering = true;
    try {
      super.performUpdate();
    } finally {
      this.#rendering = false;
      this.#served = undefined;
    }
    const hasOtherError = served?.error !== undefined && served.error !== this.visibleError;
    if (hasOtherError || (served && served.disabled !== this.isDisabled)) this.#refresh();
    const restore = this.#restoreLater;
    this.#restoreLater = undefined;
    restore?.();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    pageListeners.connect(this);
    // It may have other labels in its new place.
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    pageListeners.disconnect(this);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    // Some observed attributes have no property.
    this.requestUpdate();
  }

  override requestUpdate(...args: Parameters<ReactiveElement['requestUpdate']>): void {
    super.requestUpdate(...args);
    const [name] = args;
    // Lit's constructor calls this with no name, before the private fields exist.
    if (name === undefined) return;
    // The browser reads these from the attributes, so they cannot wait for Lit to reflect them.
    if (name === 'disabled' || name === 'readonly') this.toggleAttribute(name, !!this[name]);
    if (name === 'name' && (this.name || '') !== (this.getAttribute(name) ?? ''))
      this.setAttribute(name, this.name || '');
    if (this.#syncsAtOnce) this.syncForm();
  }

  protected override update(changed: PropertyValues): void {
    this.#syncsAtOnce = false;
    try {
      super.update(changed);
    } finally {
      // The render may have made the element that an invalid control sends focus to.
      this.syncForm();
    }
    this.#showStates();
  }

  /** A server runs this, but neither `update` nor the form's callbacks. */
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!onServer(this)) return;
    this.#disabledByForm = isInDisabledFieldset(this);
    this.#showStates();
  }

  #showStates(): void {
    this.toggleState('disabled', this.isDisabled);
    this.toggleState('readonly', this.readonly);
    this.toggleState('user-invalid', !!this.visibleError);
  }

  /** @internal */
  formAssociatedCallback(): void {
    if (this.form) watchChecks(this.form);
    this.syncForm();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#disabledByForm = disabled;
    // WebKit tells the form of an enabled control's problem only if the validity changes.
    this.internals.setValidity({});
    this.#refresh();
  }

  /** Goes back to the value in the attribute, as a native control does. @internal */
  formResetCallback(): void {
    const attribute = kebabCase(this.modelProperty);
    this.attributeChangedCallback(attribute, null, this.getAttribute(attribute));
    this.afterReset?.();
    this.#touched = false;
    this.#saved.reset();
    this.#restoreLater = undefined;
    resetServedFields(this);
    this.#refresh();
  }

  /** @internal */
  formStateRestoreCallback(state: FormValue, reason?: 'restore' | 'autocomplete'): void {
    // What the browser fills in by itself is the bare text.
    const isBare = reason !== 'restore' || this.#restoresItself;
    if (isBare && typeof state !== 'string') return;
    const answer = isBare ? state : this.#saved.answerIn(state);
    if (answer === undefined || !maySave(this)) return;
    const restore = (): void => {
      this.restoreAnswer(answer);
      this.#noteEdit();
    };
    if (servedRoot(this)) this.#restoreLater = restore;
    else restore();
  }
}
