import { expect, fixtureSync } from '@open-wc/testing';
import fc from 'fast-check';
import { batch, observable, observableArray } from '../../../src/signals/index.js';
import { fuzz } from '../../../test/support/fuzz.js';
import '../../select-input/define.js';

const itemOf = (value) => ({ value: observable(value), disabled: observable(false) });

/** Each edit is given a small number, which it uses as a value or as a place. */
const EDITS = {
  push: ({ items }, n) => items.push(itemOf(n)),
  unshift: ({ items }, n) => items.unshift(itemOf(n)),
  splice: ({ items }, n) => items.splice(n, 1, itemOf(n), itemOf(n + 1)),
  remove: ({ items }, n) => items.remove((item) => item.value() === n),
  reverse: ({ items }) => items.reverse(),
  batch: ({ items }, n) => batch(() => [items.push(itemOf(n)), items.shift(), items.push(itemOf(1))]),
  renumber: ({ items }, n) => items()[n]?.value(1),
  disable: ({ items }, n) => items()[n]?.disabled(true),
  append: ({ el }, n) => el.append(new Option(`${n}`)),
  prepend: ({ el }, n) => el.prepend(new Option(`${n}`)),
  drop: ({ el }, n) => el.children[n]?.remove(),
  move: ({ el }) => el.form.append(el),
  render: ({ el }) => el.updateComplete,
};

describe('random edits to the options of a select', () => {
  it('leave it with the options and the form value of a new one', async () => {
    const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(3)), {
      maxLength: 25,
      size: 'max',
    });
    const read = (el) => [
      new FormData(el.form).getAll('a'),
      el.list.given.map(({ value, disabled }) => [value, disabled]),
    ];
    const create = (children, properties): any => {
      const form = fixtureSync(`<form><select-input name="a">${children}</select-input></form>`);
      return Object.assign(form.firstElementChild!, properties);
    };
    await fc.assert(
      fc.asyncProperty(steps, async (script) => {
        const items = observableArray([]);
        const el = create('', { options: items, value: 1 });
        for (const [name, n] of script) {
          const result = EDITS[name]({ el, items }, n);
          if (name === 'render') await result;
          const fresh = create(el.innerHTML, { options: [...items()], value: el.value });
          expect(read(el)).to.eql(read(fresh));
          fresh.form.remove();
        }
        el.form.remove();
      }),
      fuzz(14, 60),
    );
  });
});
