import { defineElement, html, KnockonElement, property } from 'knockon';

class Counter extends KnockonElement {
  declare seats: number;

  override render() {
    return html`<button @click=${() => this.seats++}>Seats: ${this.seats}</button>`;
  }
}

class DecoratedField extends Counter {
  @property({ type: Number }) override seats = 0;
}

class ListedField extends Counter {
  static override properties = { seats: Number };
  override seats = 0;
}

defineElement('decorated-field', DecoratedField);
defineElement('listed-field', ListedField);
