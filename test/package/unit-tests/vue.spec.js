/* global expect, test */
import { mount } from '@vue/test-utils';
import { click, fill, getByRole, settled } from 'knockon/testing';
import Booking from './Booking.vue';

test("the helpers fill Vue's models and submit its form", async () => {
  const wrapper = mount(Booking, { attachTo: document.body });
  await settled();
  await click(getByRole('button', { name: 'Book for' }));
  expect(wrapper.emitted('book')).toBe(undefined);

  const order = { name: 'Ann', seats: 3, size: 'Large', terms: true, tags: ['aisle'] };
  for (const [label, value] of Object.entries(order)) await fill(label, value);
  await click(getByRole('button', { name: 'Book for Ann' }));
  expect(wrapper.emitted('book')).toEqual([[order]]);
});
