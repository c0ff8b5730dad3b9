import { computed, css, defineElement, html, KnockonElement, model, observable } from 'knockon';
import 'knockon/elements/number-input';

class OrderTotal extends KnockonElement {
  static properties = { price: Number };
  static styles = css`
    :host {
      display: block;
    }
    output {
      color: rgb(0, 100, 0);
    }
  `;

  seats = observable(2);
  total = computed(() => this.seats() * this.price);

  render() {
    return html`<number-input label="Seats" ${model(this.seats)}></number-input
      ><output>${this.total()}</output>`;
  }
}

defineElement('order-total', OrderTotal);
