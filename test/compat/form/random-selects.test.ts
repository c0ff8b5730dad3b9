import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { bothKnockouts } from '../../support/both-knockouts.js';
import { fire, record, texts } from './fields.js';

const index = fc.nat(4);
const step = fc.oneof(
  fc.tuple(fc.constantFrom('list', 'copies'), fc.uniqueArray(index)),
  fc.tuple(fc.constantFrom('model', 'choose', 'rename', 'renumber', 'caption'), index),
);
const scripts = fc.sample(fc.array(step, { minLength: 6, maxLength: 10 }), { seed: 3, numRuns: 150 });

const SELECTS = [
  ['', 'value: x'],
  ['', 'value: x, valueAllowUnset: true'],
  ['size="4"', 'value: x'],
  ['multiple', 'selectedOptions: x'],
];

/** What Knockout, which runs first, was seen to do. */
const expected = new Map();

bothKnockouts('a select under random edits', ({ ko, bind, isOurs }) => {
  function play(attributes, bindings, script) {
    const items = [0, 1, 2, 3, 4].map((id) => ({ id: ko.observable(id), name: ko.observable(`n${id}`) }));
    const model = {
      list: ko.observableArray(items.slice(0, 3)),
      x: ko.observable(),
      caption: ko.observable(),
    };
    const seen = record(model.x);
    const all = `options: list, optionsValue: 'id', optionsText: 'name', optionsCaption: caption, ${bindings}`;
    const root = bind(`<select ${attributes} data-bind="${all}"></select>`, model);
    const select = root.firstChild;
    select.addEventListener('change', () => seen.push('change'));
    const actions = {
      list: (ids) => model.list(ids.map((id) => items[id])),
      copies: (ids) => model.list(ids.map((id) => ({ ...items[id] }))),
      model: (id) => model.x(select.multiple ? [id, id + 1] : id),
      choose: (at) => select[at] && ((select[at].selected = true), fire(select, 'change')),
      rename: (id) => items[id].name(`${items[id].name()}'`),
      renumber: (id) => items[id].id(items[id].id() + 10),
      caption: (id) => model.caption(id % 2 ? null : `c${id}`),
    };
    const trace = script.map(([name, argument]) => {
      actions[name](argument);
      const selected = [...select.options].filter((option) => option.selected);
      return JSON.stringify([name, argument, texts(select.options), texts(selected), seen.splice(0)]);
    });
    ko.removeNode(root);
    return trace;
  }

  for (const [attributes, bindings] of SELECTS) {
    it(`<select ${attributes}> with "${bindings}" ${isOurs ? 'does the same' : 'does the same each time'}`, () => {
      for (const script of scripts) {
        const key = JSON.stringify([attributes, bindings, script]);
        if (!isOurs) expected.set(key, play(attributes, bindings, script));
        expect(play(attributes, bindings, script), key).to.eql(expected.get(key));
      }
    });
  }
});
