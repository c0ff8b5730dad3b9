import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { FormControl } from '../../../src/element/form-control.js';
import { enterInNativeFields } from '../../../src/element/form/implicit-submit.js';
import { property } from '../../../src/element/property.js';
import { passAria } from '../../../src/element/aria/host-aria.js';
import { CONTROL_ARIA, type ControlAria } from '../../../src/element/aria/server-aria.js';
import { SERVER_STYLES } from '../../../src/element/hydration/server-styles.js';
import { seesChildren } from '../../../src/element/hydration/unseen-children.js';
import { UNSEEN_SLOTS } from './first-html.styles.js';

/** ARIA has no required state for a button or a slider. */
const NEVER_REQUIRED = ['file', 'range'];

type FramePart = 'label' | 'hint';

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
  /** What the last render knew of the label and the hint: `undefined` where one may be among unseen children. */
  readonly #has: Partial<Record<FramePart, boolean>> = {};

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

  /** The id of `ariaTarget`, by which a server finds it. @internal */
  protected get ariaTargetId(): string {
    return 'control';
  }

  /** Whether it shows the required mark. @internal */
  protected get isMarkedRequired(): boolean {
    return this.required || this.#requiredByModel;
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
    const labelled = this.hasContent('label');
    // An empty label must not point at the control, or it would keep a `title` or a placeholder from naming it.
    return html`
      <label
        id="label"
        part="label"
        for=${labelled ? 'control' : nothing}
        ?hidden=${!labelled}
        ?data-required=${this.isMarkedRequired}
        ><slot name="label">${this.label || nothing}</slot></label
      >
      ${this.renderControl()}
      <div id="hint" part="hint" ?hidden=${!this.hasContent('hint')}>
        <slot name="hint">${this.hint || nothing}</slot>
      </div>
      <div id="error" part="error" aria-live="polite">${this.visibleError}</div>
    `;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#updateAria();
  }

  /** Whether the label or the hint has anything to show. @internal */
  protected hasContent(name: FramePart): boolean {
    this.#has[name] = !!this[name] || (seesChildren(this) ? this.isSlotted(name) : undefined);
    return !!this.#has[name];
  }

  /** @internal */
  protected isSlotted(name: FramePart): boolean {
    return !!this.querySelector(`:scope>[slot=${name}]`);
  }

  /** @internal */
  [SERVER_STYLES](): string {
    return Object.values<unknown>(this.#has).includes(undefined) ? UNSEEN_SLOTS : '';
  }

  /** @internal */
  get [CONTROL_ARIA](): ControlAria {
    const error = this.visibleError;
    const required = this.isMarkedRequired && !NEVER_REQUIRED.includes(this.nativeType);
    return {
      target: this.ariaTargetId,
      labelable: true,
      label: this.#has.label === false ? undefined : 'label',
      // An empty description would keep the host's `title` from being one.
      description: [...(error ? ['error'] : []), ...(this.#has.hint === false ? [] : ['hint'])],
      states: { 'aria-invalid': error ? 'true' : undefined, 'aria-required': required ? 'true' : undefined },
      // Without an explicit "false", a required field is announced as invalid before the user has touched it.
      defaults: { 'aria-invalid': 'false' },
    };
  }

  #updateAria(): void {
    const target = this.ariaTarget;
    if (!target) return;
    const shown = (id: string): Element | null => this.renderRoot.querySelector(`#${id}:not([hidden])`);
    const { label, description = [], ...aria } = this[CONTROL_ARIA];
    passAria(this, target, {
      ...aria,
      label: label ? shown(label) : null,
      description: description.flatMap((id) => shown(id) ?? []),
    });
  }
}
