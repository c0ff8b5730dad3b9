import { afterEach, beforeEach, describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import { evaluate } from '../../../test/support/javascript-engine.js';
import { options } from '../../signals/options.js';
import { compile } from './index.js';

afterEach(() => (options.bindingGlobals = undefined));

describe('names', () => {
  it('come from locals, the data, the context and the globals, in that order', () => {
    options.bindingGlobals = { a: 4, b: 4, c: 4, d: 4 };
    expect(evaluate('(a => [a, b, c, d])(1)', { a: 2, b: 2 }, { a: 3, b: 3, c: 3 })).to.eql([1, 2, 3, 4]);
  });

  it('include the context, the element and the members of a primitive', () => {
    expect(evaluate('[$context.$data, $element, length, toUpperCase()]', 'ab', {}, 7)).to.eql([
      'ab',
      7,
      2,
      'AB',
    ]);
  });

  it('skip what an array hides from `with`', () => {
    expect(evaluate('values', [], { values: 1 })).to.equal(1);
  });

  it('stay with a function after its evaluation, and across a nested one', () => {
    const [first, second] = [1, 2].map((x) => evaluate('() => x', { x }));
    expect([first(), second()]).to.eql([1, 2]);
    expect(evaluate('inner() + x', { x: 1, inner: () => evaluate('x', { x: 10 }) })).to.equal(11);
  });

  it('reach few globals by default', () => {
    expect(evaluate('[typeof setTimeout, typeof globalThis, Math.abs(-1)]')).to.eql([
      'undefined',
      'undefined',
      1,
    ]);
    expect(() => evaluate('made = 1')).to.throw(ReferenceError, 'made is not defined');
  });

  it('are sloppy under globalThis', () => {
    options.bindingGlobals = globalThis;
    expect(evaluate('made = 1, [this.made, (function () { return this.made })()]')).to.eql([1, 1]);
    delete globalThis.made;
  });

  it('are free unless declared', () => {
    const free = (source) => compile(source).hasFreeNames;
    expect(['a', 'this', '() => this', '{ a }', 'Math.PI'].filter((source) => !free(source))).to.eql([]);
    expect(['{ a: NaN }', 'undefined', 'a => a', 'function () { b = this; var b }'].filter(free)).to.eql([]);
  });

  it('and members can be assigned, and nothing else', () => {
    const $data = { a: 1, o: {} };
    for (const source of ['a', 'o.p', '(o)["q"]']) (0, compile(source).assign)({ $data }, undefined, 5);
    expect($data).to.eql({ a: 5, o: { p: 5, q: 5 } });
    const others = ['true', 'null', 'undefined', 'this', 'a()', 'o?.p', 'o?.p.q', 'a + o.p', '!a'];
    expect(others.filter((source) => compile(source).assign)).to.eql([]);
  });
});

describe('the guard', () => {
  beforeEach(() => (options.bindingGlobals = globalThis));
  const data = {
    held: [Function],
    give: () => Function,
    later: async () => {},
    *steps() {},
    foreign: runInNewContext('this'),
    o: {},
  };

  for (const source of [
    'eval("1")',
    'new Function("")',
    'globalThis["ev" + "al"]',
    'constructor.constructor("")',
    'later.constructor',
    'steps?.constructor',
    'foreign.Function',
    'foreign.eval',
    'give()',
    'held.map((f) => f(""))',
    '[""].map(give.constructor)',
    '[""].map(...held)',
    '[].map.apply([""], held)',
    'Reflect.apply([].map, [""], held)',
    '(({ constructor }) => 1)(give)',
    '(([f]) => 1)(held)',
    'give.constructor ||= 1',
    'setTimeout("1")',
    'setInterval.call(null, ["1"])',
    '["1"].forEach(setTimeout)',
    'o.__proto__ = {}',
    'o[["__proto__"]] = {}',
    '__proto__ = {}',
    '[o.__proto__] = [{}]',
    '{ __proto__: o }',
    'o.__proto__.polluted = 1',
    'o.constructor.prototype.polluted = 1',
    'Object.values(Object.getOwnPropertyDescriptor(Object.getPrototypeOf(give), "constructor"))',
    '[Object.getPrototypeOf(give)].map(Object.getOwnPropertyDescriptors)',
    '["constructor"].map(Reflect.get.bind(null, give))',
    'foreign.Reflect.get',
    'foreign.Object.getOwnPropertyDescriptor',
    'Reflect.set(o, "__proto__", {})',
    'Object.setPrototypeOf(o, {})',
    'Object.defineProperty(Object.prototype, "polluted", { value: 1 })',
    'o.__defineGetter__("a", o.valueOf)',
    'o.__lookupSetter__("__proto__")',
    'Object.assign(Object.prototype, { polluted: 1 })',
    'foreign.Object.assign(Object.prototype, { polluted: 1 })',
    '[Object.prototype, { polluted: 1 }].reduce(Object.assign)',
    `Object.assign(o, JSON.parse('{ "__proto__": {} }'))`,
  ]) {
    it(`refuses ${source}`, () => {
      expect(() => evaluate(source, data)).to.throw(TypeError, 'is not allowed in a binding');
    });
  }

  it('lets `Object.assign` copy, and leaves the rest of `Object` and `Map` alone', () => {
    expect(evaluate('Object.assign({ a: 1 }, null, { b: 2 }, [3])')).to.eql({ 0: 3, a: 1, b: 2 });
    expect(evaluate('Object.entries(Object.fromEntries([["a", 1]]))')).to.eql([['a', 1]]);
    expect(evaluate('new foreign.Map().set("a", 1).get("a")', data)).to.equal(1);
    expect(evaluate('get(1, 2)', runInNewContext('({ get(a, b) { return a + b } })'))).to.equal(3);
  });

  it('lets a timer call a function', async () => {
    expect(await evaluate('new Promise((done) => setTimeout(done, 0, 5))')).to.equal(5);
  });

  it('spreads a __proto__ key as plain data', () => {
    expect(evaluate('{ ...o }.x', { o: JSON.parse('{"__proto__":{"x":1}}') })).to.equal(undefined);
  });
});
