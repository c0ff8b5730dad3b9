import { html, LitElement } from 'lit';

/**
 * A form control that owes nothing to Knockon.
 *
 * @fires {CustomEvent<number>} valueChanged - The user has turned it.
 */
export class AcmeDial extends LitElement {
  static formAssociated = true;
  static override properties = { value: { type: Number }, stepSize: { type: Number } };

  declare value: number;
  declare stepSize: number;

  readonly #internals = this.attachInternals();

  constructor() {
    super();
    this.value = 0;
    this.stepSize = 1;
  }

  get validity(): ValidityState {
    return this.#internals.validity;
  }

  get validationMessage(): string {
    return this.#internals.validationMessage;
  }

  override render() {
    return html`<button type="button" @click=${this.#turn}>${this.value.toFixed()}</button>`;
  }

  override updated() {
    this.#internals.setValidity({ rangeOverflow: this.value > 5 }, 'Too far.');
  }

  #turn() {
    this.value += this.stepSize;
    this.dispatchEvent(new CustomEvent('valueChanged', { detail: this.value }));
  }
}

customElements.define('acme-dial', AcmeDial);
