import { expect } from '@open-wc/testing';
import { captureWarnings, mount, withProperties } from '../../test/support/element-kit.js';
import { expectWarnings, inDevelopment } from '../../test/support/warnings.js';
import { observable } from '../signals/index.js';
import { types } from './index.js';

class Seat {}
function OldSeat() {}
const [div, text] = [document.createElement('div'), new Text()];
const person = types.shape({ name: { type: String, required: true }, age: types.Number });

/** A type, what it takes and what it refuses. */
const CASES = {
  String: [types.String, ['', 'a'], [{}, true]],
  Number: [types.Number, [0, Infinity], [NaN, [], true]],
  Boolean: [types.Boolean, [true, false], []],
  Function: [types.Function, [() => 1, Seat], [{}]],
  Object: [types.Object, [{}, new Seat()], [1, true]],
  Array: [types.Array, [[], [1]], [{ length: 0 }]],
  Date: [types.Date, [new Date(0)], [new Date(NaN), 0]],
  RegExp: [types.RegExp, [/a/], [{}]],
  Node: [types.Node, [div, text], [{}, 'div']],
  Element: [types.Element, [div], [text]],
  any: [types.any, [0, '', {}, () => 1], []],
  oneOf: [types.oneOf('a', 1, false), ['a', 1, false], ['b', 2]],
  'oneOf an array': [types.oneOf(['a', 'b']), ['b'], ['c']],
  oneOfType: [types.oneOfType(Number, Seat), [1, new Seat()], [{}]],
  'oneOfType an array': [types.oneOfType([types.String, Date]), ['a', new Date(0)], [[]]],
  arrayOf: [types.arrayOf(Number), [[], [1, observable(2)]], [[1, 'a'], [null], 1]],
  'arrayOf a shape': [types.arrayOf(person), [[{ name: 'Ada' }]], [[{}]]],
  shape: [
    person,
    [{ name: 'Ada' }, { name: observable('Ada'), age: 36, more: 1 }],
    [{ age: 36 }, { name: 'Ada', age: 'old' }, 1],
  ],
  instanceof: [types.instanceof(Seat), [new (class extends Seat {})()], [{}]],
  'a class': [Seat, [new Seat()], [{}]],
  'a constructor function': [OldSeat, [new OldSeat()], [{}]],
  'a native constructor': [Map, [new Map()], [new Set()]],
  'the RegExp constructor': [RegExp, [/a/], [{}]],
  'a DOM constructor': [HTMLElement, [div], [text]],
  'a validator': [(value) => value % 2 === 0, [0, 2], [1]],
};

describe('types', () => {
  const warnings = captureWarnings();

  for (const [name, [type, taken, refused]] of Object.entries<any>(CASES)) {
    it(`${name} takes what fits and refuses the rest`, async () => {
      const el = await mount(withProperties({ value: type }));
      expect(el.value).to.be.undefined;
      for (const value of taken) {
        el.value = value;
        expect(el.value).to.equal(value);
      }
      for (const value of refused) {
        el.value = value;
        expect(el.value).to.equal(taken.at(-1));
      }
      expect(warnings).to.have.length(inDevelopment(refused).length);
    });
  }

  for (const [name, value, wrong] of [
    ['string', '', {}],
    ['number', 0, {}],
    ['boolean', false, undefined],
    ['object', {}, 1],
    ['array', [], {}],
    ['regexp', /(?:)/, {}],
    ['node', null, {}],
    ['element', null, text],
  ] as any[]) {
    it(`${name} has a default`, async () => {
      const el = await mount(withProperties({ bare: types[name], wrapped: { type: types[name] } }));
      el.bare = wrong;
      expect([el.bare, el.wrapped]).to.eql([value, value]);
    });
  }

  it('date and function have defaults too', async () => {
    const before = Date.now();
    const el = await mount(withProperties({ when: types.date, run: types.function }));
    expect(el.when.getTime()).to.be.within(before, Date.now());
    expect(el.when).to.equal(el.when);
    expect(el.run()).to.be.undefined;
  });

  it('gives way to a default in the options', async () => {
    const run = () => 1;
    const el = await mount(
      withProperties({ count: { type: types.number, default: 5 }, run: { type: Function, default: run } }),
    );
    expect([el.count, el.run]).to.eql([5, run]);
  });

  it('reads arrayOf and shape from JSON, and says what it expected', async () => {
    const el = await mount(withProperties({ list: types.arrayOf(Number), person }), {
      list: '[1]',
      person: '{"name":1}',
    });
    expect(el.list).to.eql([1]);
    expectWarnings(warnings, ['expected an object { name: a string, age: a number }']);
  });
});
