import { components, pureComputed, types } from 'knockon';
import 'knockon/elements/range-input';

components.register('seat-price', {
  props: { seats: types.number },
  viewModel: class {
    total = pureComputed(() => this.seats() * 12);
    constructor({ seats }) {
      this.seats = seats; // an observable
    }
  },
  template: `
    <range-input label="Seats" min="1" max="20"
      data-bind="value: seats"></range-input>
    <p>€<b data-bind="text: total"></b> a month</p>`,
});
