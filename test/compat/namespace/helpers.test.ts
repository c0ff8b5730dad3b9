import { expect } from '@open-wc/testing';
import { bothKnockouts } from '../../support/both-knockouts.js';

bothKnockouts('array and object helpers', ({ ko }) => {
  const { utils } = ko;

  it('visits each item with its index, the array and an owner', () => {
    const [calls, owner, items] = [[], {}, { 0: 'a', length: 2 }];
    utils.arrayForEach(
      items,
      function (...args) {
        calls.push([this, ...args]);
      },
      owner,
    );
    expect(calls).to.eql([
      [owner, 'a', 0, items],
      [owner, undefined, 1, items],
    ]);
  });

  it('does not visit what is added meanwhile', () => {
    const items = [1, 2];
    utils.arrayForEach(items, (item) => items.push(item));
    expect(items).to.eql([1, 2, 1, 2]);
  });

  it('finds, maps and filters', () => {
    expect(utils.arrayFirst([1, 2, 3], (item, index) => item > 1 && index > 1)).to.equal(3);
    expect(utils.arrayFirst([1], () => false)).to.equal(undefined);
    expect(utils.arrayMap(['a', 'b'], (...args) => args)).to.eql([
      ['a', 0],
      ['b', 1],
    ]);
    expect(utils.arrayFilter([5, 6, 7], (_, index) => index !== 1)).to.eql([5, 7]);
    expect(utils.arrayIndexOf([1, '2', 2], 2)).to.equal(2);
    expect(utils.arrayGetDistinctValues([1, '1', 1, null, null])).to.eql([1, '1', null]);
  });

  it('takes null for an empty array', () => {
    expect([utils.arrayMap(null, String), utils.arrayFilter(null, String)]).to.eql([[], []]);
    expect(utils.arrayGetDistinctValues(null)).to.eql([]);
  });

  it('refuses nothing in place of an array to visit, search or add', () => {
    for (const nothing of [null, undefined]) {
      for (const name of ['arrayForEach', 'arrayFirst', 'arrayIndexOf', 'arrayRemoveItem'])
        expect(() => utils[name](nothing, String), name).to.throw(TypeError);
      expect(() => utils.arrayPushAll([], nothing)).to.throw(TypeError);
    }
  });

  it('keeps each NaN among distinct values', () => {
    expect(utils.arrayGetDistinctValues([NaN, 0, NaN, -0])).to.eql([NaN, 0, NaN]);
  });

  it('adds and removes items', () => {
    const items = [1, 2, 1];
    expect(utils.arrayPushAll(items, { 0: 3, length: 1 })).to.equal(items);
    utils.arrayRemoveItem(items, 1);
    utils.arrayRemoveItem(items, 9);
    utils.addOrRemoveItem(items, 2, true);
    utils.addOrRemoveItem(items, 4, true);
    utils.addOrRemoveItem(items, 3, false);
    expect(items).to.eql([2, 1, 4]);
  });

  it('notifies once when many are pushed to an observable array', () => {
    const [items, seen] = [ko.observableArray(), []];
    items.subscribe((value) => seen.push(value.join()));
    utils.arrayPushAll(items, [1, 2]);
    utils.addOrRemoveItem(items, 1, false);
    expect(seen).to.eql(['1,2', '2']);
  });

  it('counts a range between observables', () => {
    expect(utils.range(ko.observable(-1), 1)).to.eql([-1, 0, 1]);
    expect(utils.range(2, 1)).to.eql([]);
  });

  it('peeks without depending', () => {
    const source = ko.observable(1);
    const copy = ko.computed(() => utils.peekObservable(source) + utils.peekObservable(1));
    source(5);
    expect([copy(), utils.unwrapObservable(source)]).to.eql([2, 5]);
  });

  it('copies, visits and maps own properties alone', () => {
    const source = Object.assign(Object.create({ inherited: 1 }), { a: 1, b: undefined });
    expect(utils.extend({ b: 2, c: 3 }, source)).to.eql({ a: 1, b: undefined, c: 3 });
    expect(utils.extend({ a: 1 }, null)).to.eql({ a: 1 });
    expect(utils.objectMap(source, (value, key) => key + value)).to.eql({ a: 'a1', b: 'bundefined' });
    expect(utils.objectMap(null, String)).to.equal(null);
    const seen = [];
    utils.objectForEach(source, (...args) => seen.push(...args));
    utils.objectForEach(undefined, (...args) => seen.push(...args));
    expect(seen).to.eql(['a', 1, 'b', undefined]);
  });

  it('reads and writes JSON', () => {
    expect(utils.stringifyJson(ko.observable({ a: 1, b: 2 }), ['a'], 1)).to.equal('{\n "a": 1\n}');
    expect([' [1] ', '  ', null, 5].map((json) => utils.parseJson(json))).to.eql([[1], null, null, null]);
    expect(() => utils.parseJson('{')).to.throw(SyntaxError);
  });
});
