import { components, html, types } from 'knockon';

components.register('seat-counter', {
  props: { seats: types.number },
  methods: {
    dispose() {
      window.ended = (window.ended ?? 0) + 1;
    },
  },
  style: 'button { font-style: italic }',
  template: (model) =>
    html`<button @click=${() => model.seats(model.seats() + 1)}>Seats: ${model.seats()}</button>`,
});
