import { defineElement, html, KnockonElement } from 'knockon/element';

/**
 * A count that goes up, written with no types.
 *
 * @fires change - The user has changed the value.
 */
export class AcmeStepper extends KnockonElement {
  static properties = {
    value: { type: Number, default: 0 },
    stepSize: { type: Number, default: 1 },
  };

  render() {
    return html`<button @click=${this.#add}>${this.value}</button>`;
  }

  #add() {
    this.value += this.stepSize;
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }
}

defineElement('acme-stepper', AcmeStepper);
