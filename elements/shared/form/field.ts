import { html, type PropertyValues, type TemplateResult } from 'lit';
import { FormControl } from '../../../src/element/form-control.js';
import { property } from '../../../src/element/property.js';
import { passName, setAttribute } from './field-name.js';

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

  constructor() {
    super();
    // An element is not told when a label starts to point at it, so look again on focus, when the name is read out.
    this.addEventListener('focusin', () => this.#updateAria());
  }

  /** The element that the label, hint and message describe. A group of controls returns the group. @internal */
  protected get ariaTarget(): Element | null | undefined {
    return this.focusTarget;
  }

  /** What goes between the label and the hint. The label is for the element in it with `id="control"`. */
  protected abstract renderControl(): unknown;

  protected override firstUpdated(changed: PropertyValues): void {
    super.firstUpdated(changed);
    this.renderRoot.addEventListener('slotchange', () => this.requestUpdate());
  }

  protected override render(): TemplateResult {
    return html`
      <label id="label" part="label" for="control" ?hidden=${!this.#hasContent('label')}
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
    passName(this, target, this.renderRoot.querySelector('#label:not([hidden])'));
    setAttribute(target, 'aria-describedby', 'error hint');
    // Without an explicit "false", a required field is announced as invalid before the user has touched it.
    setAttribute(target, 'aria-invalid', String(!!this.visibleError));
  }
}
