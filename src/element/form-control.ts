import type { PropertyValues, ReactiveElement } from 'lit';
import { untracked } from './cell.js';
import { KnockonElement } from './knockon-element.js';
import { property } from './property.js';

export type FormValue = string | File | FormData | null;

/** What is wrong with a control's value. */
export interface Problem {
  flags: ValidityStateFlags;
  message: string;
}

/**
 * A control that takes part in forms as a native one does. Its form value and validity are brought up to date
 * as soon as a property changes, without waiting for a render.
 *
 * @cssState disabled - It is disabled, itself or by a fieldset.
 * @cssState readonly - It is read-only.
 * @cssState user-invalid - It is invalid, and the user has changed it or tried to submit it.
 */
export abstract class FormControl extends KnockonElement {
  static formAssociated = true;

  /** The name under which the value is submitted. */
  @property({ type: String, default: '' }) accessor name!: string;

  /** Keeps the user from using the control, and leaves it out of the form's data. */
  @property({ type: Boolean }) accessor disabled = false;

  /** Keeps the user from changing the value. */
  @property({ type: Boolean, reflect: true }) accessor readonly = false;

  /** Makes the control invalid while it has no value. */
  @property({ type: Boolean, reflect: true }) accessor required = false;

  #disabledByForm = false;
  #customMessage = '';
  #touched = false;
  #checking = false;
  /** False until the subclass is sure to have been constructed. */
  #started = false;

  constructor() {
    super();
    this.addEventListener('invalid', () => this.#checking || this.touch());
  }

  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  get labels(): NodeList {
    return this.internals.labels;
  }

  get validity(): ValidityState {
    return this.#current.validity;
  }

  get validationMessage(): string {
    return this.#current.validationMessage;
  }

  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  checkValidity(): boolean {
    this.#checking = true;
    try {
      return this.#current.checkValidity();
    } finally {
      this.#checking = false;
    }
  }

  reportValidity(): boolean {
    return this.#current.reportValidity();
  }

  /** Makes the control invalid with this message; an empty one takes it back. */
  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.#refresh();
  }

  /** The property that holds the user's answer: a reset restores it, and `model()` links it. */
  get modelProperty(): string {
    return 'value';
  }

  /** What the form submits for this control. */
  protected abstract get formValue(): FormValue;

  /** The element that takes focus when the control is reported invalid. */
  protected abstract get focusTarget(): HTMLElement | null | undefined;

  /** What is wrong with the value, if anything. */
  protected abstract validate(): Problem | undefined;

  /** Whether it is disabled, itself or by a fieldset. */
  protected get isDisabled(): boolean {
    return this.disabled || this.#disabledByForm;
  }

  /** The message to show now: none until the user has had a go. */
  protected get visibleError(): string {
    return this.#touched && this.willValidate ? this.internals.validationMessage : '';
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
    this.#started = true;
    untracked(() => {
      const problem = this.validate();
      const flags = { ...problem?.flags, customError: !!(this.#customMessage || problem?.flags.customError) };
      this.internals.setFormValue(this.formValue);
      this.internals.setValidity(
        flags,
        this.#customMessage || problem?.message,
        this.focusTarget ?? undefined,
      );
    });
  }

  get #current(): ElementInternals {
    this.syncForm();
    return this.internals;
  }

  #refresh(): void {
    this.syncForm();
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.syncForm();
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
    if (this.#started) this.syncForm();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    // The first render has made the element that an invalid control sends focus to.
    if (!this.hasUpdated) this.syncForm();
    this.toggleState('disabled', this.isDisabled);
    this.toggleState('readonly', this.readonly);
    this.toggleState('user-invalid', !!this.visibleError);
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.syncForm();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#disabledByForm = disabled;
    this.requestUpdate();
  }

  /** Goes back to the value in the attribute, as a native control does. @internal */
  formResetCallback(): void {
    const attribute = this.modelProperty;
    this.attributeChangedCallback(attribute, null, this.getAttribute(attribute));
    this.#touched = false;
    this.#refresh();
  }

  /** @internal */
  formStateRestoreCallback(state: FormValue): void {
    if (typeof state === 'string') this.attributeChangedCallback(this.modelProperty, null, state);
  }
}
