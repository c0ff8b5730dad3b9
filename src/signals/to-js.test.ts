import { describe, it } from 'node:test';
import { expect } from 'chai';
import { computed, observable, observableArray, toJS, toJSON } from './index.js';

describe('toJS', () => {
  it('unwraps at every depth, into a copy', () => {
    const plain = { id: 1 };
    const copy = toJS(observable({ list: observableArray([plain, computed(() => observable(2))]) }));
    expect(copy).to.eql({ list: [{ id: 1 }, 2] });
    expect(copy.list[0]).not.to.equal(plain);
  });

  it('leaves alone what is not made of its properties', () => {
    const values = [
      null,
      undefined,
      'a',
      new Date(),
      /a/,
      Object(1),
      Math.abs,
      new Map(),
      new Set(),
      new Blob([]),
    ];
    for (const value of values) expect(toJS({ value: observable(value) }).value).to.equal(value);
  });

  it('keeps shared and circular references', () => {
    const shared = {};
    const root = { a: shared, b: observable(shared), self: observable() };
    root.self(root);
    const copy = toJS(root);
    expect(copy.a).to.equal(copy.b);
    expect(copy.self).to.equal(copy);
  });

  it('copies a list 20,000 deep', () => {
    let list = null;
    for (let i = 0; i < 20_000; i++) list = { next: observable(list) };
    let depth = 0;
    for (let node = toJS(list); node; node = node.next) depth++;
    expect(depth).to.equal(20_000);
  });

  it('takes no prototype from the data', () => {
    expect(toJS(JSON.parse('{"__proto__":{"admin":true}}')).admin).to.be.undefined;
  });

  it('makes a computed depend on all that it unwraps', () => {
    const model = { tags: observableArray([observable('a')]) };
    const snapshot = computed(() => toJS(model));
    model.tags()[0]('b');
    expect(snapshot()).to.eql({ tags: ['b'] });
  });

  it('needs an argument', () => {
    expect(() => toJS()).to.throw('pass the object you want to convert');
  });
});

describe('toJSON', () => {
  it('takes a replacer and spacing', () => {
    expect(toJSON({ a: observable(1), b: 2 }, ['a'], 1)).to.equal('{\n "a": 1\n}');
  });

  it('calls toJSON on the unwrapped copy of an object or an array', () => {
    function toJSONOfFirst() {
      return this[0];
    }
    const object = Object.assign(Object.create({ toJSON: toJSONOfFirst }), { 0: observable('a') });
    const array = Object.assign([observable('b')], { toJSON: toJSONOfFirst });
    expect(toJSON([object, array])).to.equal('["a","b"]');
  });
});
