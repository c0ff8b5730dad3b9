import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { FormControl } from '../../../src/element/form-control.js';
import { enterInNativeFields } from '../../../src/element/form/implicit-submit.js';
import { property } from '../../../src/element/property.js';
import { passAria } from '../../../src/element/aria/host-aria.js';

/** ARIA has no required state for a button or a slider. */
const NEVER_REQUIRED = 'button:not([role]), [type=range]';

/**
 * A form control in a frame: a label above it, and a hint and the validation message below.
 *
 * @slot label - The label, when it needs markup.
 * @slot hint - The hint, when it needs markup.
 * @csspart label - The label.
 * @csspart hint - The hint.
 * @csspart error - The validation message.
 */
export abstract class Field extends FormControl {
  /** The visible label. */
  @property({ type: String, default: '' }) accessor label!: string;

  /** Help that shows below the control. */
  @property({ type: String, default: '' }) accessor hint!: string;

  #requiredByModel = false;

  /** The `type` of the native field that it stands in for. @asField */
  get type(): string {
    return this.nativeType;
  }

  // Frameworks assign a template's `type="checkbox"` to the property, which would throw if it had no setter.
  set type(type: string) {
    this.setAttribute('type', type);
  }

  /** The `value` attribute, which a form's reset goes back to. @asField */
  get defaultValue(): string {
    return this.getAttribute('value') ?? '';
  }

  set defaultValue(value: string) {
    // React assigns its `defaultValue` whatever the type, and the attribute holds a list as JSON.
    this.setAttribute('value', Array.isArray(value) ? JSON.stringify(value) : (value ?? ''));
  }

  /**
   * Marks the field as required because a rule of its linked observable says so. The rule has its own message, so
   * this adds no constraint.
   *
   * @internal
   */
  setModelRequired(required: boolean): void {
    if (required === this.#requiredByModel) return;
    this.#requiredByModel = required;
    this.requestUpdate();
  }

  /** A form counts its single-line fields by this. @internal */
  protected get nativeType(): string {
    return 'text';
  }

  /** The element that the label, hint and message describe. A group of controls returns the group. @internal */
  protected get ariaTarget(): Element | null | undefined {
    return this.focusTarget;
  }

  /** What goes between the label and the hint. The label is for the element in it with `id="control"`. */
  protected abstract renderControl(): unknown;

  override connectedCallback(): void {
    super.connectedCallback();
    enterInNativeFields.connect(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    enterInNativeFields.disconnect(this);
  }

  protected override firstUpdated(changed: PropertyValues): void {
    super.firstUpdated(changed);
    this.renderRoot.addEventListener('slotchange', () => this.requestUpdate());
  }

  protected override render(): TemplateResult {
    const labelled = this.#hasContent('label');
    // An empty label must not point at the control, or it would keep a `title` or a placeholder from naming it.
    return html`
      <label id="label" part="label" for=${labelled ? 'control' : nothing} ?hidden=${!labelled}
        ><slot name="label">${this.label}</slot></label
      >
      ${this.renderControl()}
      <div id="hint" part="hint" ?hidden=${!this.#hasContent('hint')}>
        <slot name="hint">${this.hint}</slot>
      </div>
      <div id="error" part="error" aria-live="polite" .textContent=${this.visibleError}></div>
    `;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#updateAria();
  }

  #hasContent(name: 'label' | 'hint'): boolean {
    return !!(this[name] || this.querySelector(`:scope>[slot=${name}]`));
  }

  #updateAria(): void {
    const target = this.ariaTarget;
    if (!target) return;
    const root = this.renderRoot;
    const required = this.required || this.#requiredByModel;
    root.querySelector('#label')?.toggleAttribute('data-required', required);
    passAria(this, target, {
      labelable: true,
      label: root.querySelector('#label:not([hidden])'),
      // An empty description would keep the host's `title` from being one.
      description: ['#error:not(:empty)', '#hint:not([hidden])'].flatMap(
        (each) => root.querySelector(each) ?? [],
      ),
      states: {
        'aria-invalid': this.visibleError ? 'true' : undefined,
        'aria-required': required && !target.matches(NEVER_REQUIRED) ? 'true' : undefined,
      },
      // Without an explicit "false", a required field is announced as invalid before the user has touched it.
      defaults: { 'aria-invalid': 'false' },
    });
  }
}
