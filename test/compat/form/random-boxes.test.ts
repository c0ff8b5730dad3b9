import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { bothKnockouts } from '../../support/both-knockouts.js';
import { record } from './fields.js';

const step = fc.tuple(fc.constantFrom('click', 'model', 'renumber'), fc.nat(2));
const scripts = fc.sample(fc.array(step, { minLength: 6, maxLength: 10 }), { seed: 3, numRuns: 60 });

/** What Knockout, which runs first, was seen to do. */
const expected = new Map();

bothKnockouts('checked under random edits', ({ ko, bind, isOurs }) => {
  function play([type, name, isList], script) {
    const ids = [0, 1, 2].map((id) => ko.observable(id));
    const x = isList ? ko.observableArray() : ko.observable();
    const seen = record(x);
    const inputs = ids.map(
      (_, at) => `<input type="${type}" name="r" data-bind="checked: x, ${name}: ids[${at}]">`,
    );
    const root = bind(inputs.join(''), { x, ids });
    const actions = {
      click: (at) => root.children[at].click(),
      model: (at) => x(isList ? [ids[at](), 10] : ids[at]()),
      renumber: (at) => ids[at](ids[at]() + 10),
    };
    const trace = script.map(([action, at]) => {
      actions[action](at);
      return JSON.stringify([action, at, [...root.children].map(({ checked }) => checked), seen.splice(0)]);
    });
    ko.removeNode(root);
    return trace;
  }

  for (const name of ['value', 'checkedValue']) {
    for (const kind of [
      ['radio', name, false],
      ['checkbox', name, false],
      ['checkbox', name, true],
    ]) {
      it(`${kind[0]} with ${name}, bound to ${kind[2] ? 'an array' : 'one value'}, does what Knockout did`, () => {
        for (const script of scripts) {
          const key = JSON.stringify([kind, script]);
          if (!isOurs) expected.set(key, play(kind, script));
          expect(play(kind, script), key).to.eql(expected.get(key));
        }
      });
    }
  }
});
