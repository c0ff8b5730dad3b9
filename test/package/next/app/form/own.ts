'use client';

import { components, html, KnockonElement, observable, types } from 'knockon';
import { createComponent } from 'knockon/react';

class SeatCounterElement extends KnockonElement {
  static properties = { seats: { type: Array, default: [] } };
  declare seats: string[];

  render() {
    const pick = () => this.dispatchEvent(new CustomEvent('pick', { detail: this.seats[0] }));
    return html`<button @click=${pick}>Seats ${this.seats.join()}</button>`;
  }
}

components.register('star-rating', {
  props: { starCount: types.number },
  template: ({ starCount }) => html`<b>Stars ${starCount()}</b>`,
});

components.register('bound-greeting', {
  viewModel: () => ({ name: observable('Bound') }),
  template: '<i data-bind="text: name"></i>',
});

export const SeatCounter = createComponent<SeatCounterElement, { onPick: CustomEvent<string> }>(
  'seat-counter',
  {
    elementClass: SeatCounterElement,
    events: { onPick: 'pick' },
  },
);
export const StarRating = createComponent<HTMLElement & { starCount: number }>('star-rating');
export const BoundGreeting = createComponent('bound-greeting');
