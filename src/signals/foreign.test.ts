import { describe, it } from 'node:test';
import { expect } from 'chai';
import ko from 'knockout';
import { follow, subscribeTo } from './foreign.js';
import { batch, effect, observable, pureComputed, scope } from './index.js';

describe("following one of Knockout's observables", () => {
  it('holds one subscription for all its observers, and none after the last', () => {
    const source = ko.observable(1);
    const seen = [];
    const stops = [1, 2].map(() => effect(() => seen.push(follow(source))));
    source(2);
    expect([seen, source.getSubscriptionsCount()]).to.eql([[1, 1, 2, 2], 1]);
    stops.forEach((stop) => stop());
    expect(source.getSubscriptionsCount()).to.equal(0);
    effect(() => seen.push(follow(source)));
    source(3);
    expect(seen.slice(4)).to.eql([2, 3]);
  });

  it('hears of a change inside an array', () => {
    const items = ko.observableArray();
    const lengths = [];
    effect(() => lengths.push(follow(items).length));
    items.push('a');
    batch(() => items.push('b'));
    expect(lengths).to.eql([0, 1, 2]);
  });

  it('sleeps with a pure computed, which catches up when it wakes', () => {
    const source = ko.observable(1);
    const double = pureComputed(() => follow(source) * 2);
    expect([double(), source.getSubscriptionsCount()]).to.eql([2, 0]);
    source(2);
    const seen = [];
    effect(() => seen.push(double()));
    source(3);
    expect(seen).to.eql([4, 6]);
  });

  it('leaves no subscription when a foreign computed throws on its first run', () => {
    const source = ko.pureComputed(() => JSON.parse('{'));
    expect(() => subscribeTo(source, () => {})).to.throw(SyntaxError);
    expect(source.getSubscriptionsCount()).to.equal(0);
  });
});

for (const [whose, create] of Object.entries({ Knockon: observable, Knockout: ko.observable })) {
  describe(`subscribeTo an observable of ${whose}`, () => {
    it('waits for a batch, and outlives the running scope', () => {
      const source = create(0);
      const heard = [];
      let subscription;
      scope(() => (subscription = subscribeTo(source, () => heard.push(source.peek()))))();
      batch(() => [source(1), source(2)]);
      subscription.dispose();
      source(3);
      expect([heard, source.getSubscriptionsCount()]).to.eql([[2], 0]);
    });
  });
}
