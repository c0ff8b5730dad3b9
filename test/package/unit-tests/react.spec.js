/* global afterEach, beforeEach, expect, jest, test, vi */
import { cleanup, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import {
  CheckboxInput,
  LoadingButton,
  ModalDialog,
  NumberInput,
  SelectInput,
  TextInput,
} from 'knockon/react';
import { click, fill, getByLabel, getByRole, queryAllByRole, settled } from 'knockon/testing';
import { createElement as h, useState } from 'react';

const mocks = typeof vi === 'undefined' ? jest : vi;
const SIZES = ['Small', 'Large'];

function Booking() {
  const [order, setOrder] = useState({ name: '', seats: 1, size: null, terms: false });
  const [sent, setSent] = useState();
  const bind = (name, property = 'value') => ({
    name,
    label: name,
    [property]: order[name],
    onChange: ({ target }) => setOrder({ ...order, [name]: target[property] }),
  });
  return h(
    'form',
    { action: (data) => setSent([...data.values()].join()) },
    h(TextInput, { ...bind('name'), required: true }),
    h(NumberInput, bind('seats')),
    h(SelectInput, { ...bind('size'), options: SIZES }),
    h(CheckboxInput, bind('terms', 'checked')),
    h(LoadingButton, { type: 'submit' }, 'Book'),
    h('output', null, JSON.stringify(order)),
    h(ModalDialog, { heading: 'Booked', open: !!sent, onClose: () => setSent(undefined) }, sent),
  );
}

const model = () => JSON.parse(document.querySelector('output').textContent);

let complaints;
beforeEach(() => {
  complaints = mocks.spyOn(console, 'error');
});
afterEach(() => {
  cleanup();
  mocks.useRealTimers();
  expect(complaints.mock.calls).toEqual([]);
  complaints.mockRestore();
});

for (const timers of ['real', 'fake']) {
  test(`the helpers fill React's state and run its form's action, with ${timers} timers`, async () => {
    if (timers === 'fake') mocks.useFakeTimers();
    render(h(Booking));
    await settled();
    await click(getByRole('button', { name: 'Book' }));
    expect([getByLabel('name').validity.valueMissing, queryAllByRole('dialog')]).toEqual([true, []]);

    const order = { name: 'Ann', seats: 3, size: 'Large', terms: true };
    for (const [label, value] of Object.entries(order)) await fill(label, value);
    expect(model()).toEqual(order);

    await click(getByRole('button', { name: 'Book' }));
    // React renders the result of an action at its leisure, and `findByText` would wait on the fake clock.
    while (!screen.queryByText('Ann,3,Large,on')) await settled();
    expect(screen.getByText('Ann,3,Large,on').open).toBe(true);
    await click(getByRole('button', { name: 'Close' }));
    expect(screen.queryByText('Ann,3,Large,on')).toBe(null);
  });
}

test('user-event types, clicks and presses keys in what the helpers find', async () => {
  const user = userEvent.setup();
  render(h(Booking));
  await settled();
  await user.type(getByRole('textbox', { name: 'name' }), 'Bo');
  await user.click(getByRole('spinbutton', { name: 'seats' }));
  await user.keyboard('{ArrowUp}');
  await user.click(getByRole('combobox', { name: 'size' }));
  await user.click(getByRole('option', { name: 'Small' }));
  await user.click(getByRole('checkbox', { name: 'terms' }));
  expect(model()).toEqual({ name: 'Bo', seats: 2, size: 'Small', terms: true });
  await user.type(getByRole('textbox', { name: 'name' }), 'b{Enter}');
  await screen.findByText('Bob,2,Small,on');
  await user.keyboard('{Escape}');
  expect(queryAllByRole('dialog')).toEqual([]);
});
