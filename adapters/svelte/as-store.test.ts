import { describe, it } from 'node:test';
import { expect } from 'chai';
import ko from 'knockout';
import { derived, get } from 'svelte/store';
import { observable, observableArray, pureComputed } from '../../src/signals/index.js';
import { asStore } from './index.js';

function record(store) {
  const seen = [];
  return { seen, stop: store.subscribe((value) => seen.push(value)) };
}

describe('asStore', () => {
  for (const [kind, make] of Object.entries({ ours: observable, "Knockout's": ko.observable })) {
    it(`calls a subscriber at once, and follows and writes an observable of ${kind}`, () => {
      const count = make(1);
      const store = asStore(count);
      const { seen } = record(store);
      count(2);
      store.set(3);
      store.update((value) => value + 1);
      expect(seen).to.eql([1, 2, 3, 4]);
      expect(count()).to.equal(4);
    });
  }

  it('subscribes only while it has subscribers, and is up to date when it next has one', () => {
    const count = observable(1);
    const store = asStore(pureComputed(() => count() * 2));
    const { stop } = record(store);
    expect(count.getSubscriptionsCount()).to.equal(1);
    stop();
    expect(count.getSubscriptionsCount()).to.equal(0);
    count(5);
    expect(get(derived(store, (value) => value + 1))).to.equal(11);
  });

  it('gives a new array for each change in place', () => {
    const names = observableArray(['a']);
    const { seen } = record(asStore(names));
    names.push('b');
    expect(seen).to.eql([['a'], ['a', 'b']]);
  });

  it('holds what the source has made of a write', () => {
    const count = observable(1);
    const store = asStore(pureComputed({ read: count, write: (value) => count(Math.min(value, 5)) }));
    const { seen } = record(store);
    store.set(9);
    expect(seen).to.eql([1, 5]);
  });

  it('has a write to a deferred observable at once', () => {
    const store = asStore(observable(1).extend({ deferred: true }));
    const { seen } = record(store);
    store.set(2);
    expect(seen).to.eql([1, 2]);
  });

  it('refuses what is not an observable, and a write to a read-only computed', () => {
    expect(() => asStore(1)).to.throw('asStore: expected an observable or a computed.');
    expect(() => asStore(pureComputed(() => 1)).set(2)).to.throw('cannot write to a computed');
  });
});
