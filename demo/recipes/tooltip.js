import { components, observable } from 'knockon';
import 'knockon/elements/loading-button';
import 'knockon/elements/tool-tip';

// Its children pass through the slot, and stay bound to the page that wrote them.
components.register('tip-button', {
  props: { label: String },
  template: `
    <tool-tip>
      <loading-button data-bind="text: label"></loading-button>
      <span slot="content"><slot></slot></span>
    </tool-tip>`,
});

components.register('basket-tip', {
  viewModel: class {
    count = observable(1);

    add() {
      this.count(this.count() + 1);
    }
  },
  template: `
    <p class="muted">Hover over the button or tab to it. Then press it.</p>
    <tip-button label="Add a coffee" data-bind="click: add">
      <b data-bind="text: count"></b> in your basket, for
      <b data-bind="text: '€' + (count() * 3.5).toFixed(2)"></b>
    </tip-button>`,
});
