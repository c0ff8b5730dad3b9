import { describe, it } from 'node:test';
import { expect } from 'chai';
import knockout from 'knockout';
import * as signals from './index.js';

const samplesOf = (ko) => ({
  subscribable: new ko.subscribable(),
  observable: ko.observable(1),
  array: ko.observableArray(),
  computed: ko.computed(() => 1),
  writable: ko.computed({ read: () => 1, write() {} }),
  pure: ko.pureComputed(() => 1),
  null: null,
  undefined,
  text: 'text',
  function: () => 1,
  factory: ko.observable,
  rx: { subscribe() {} },
});

const PASSING = {
  isSubscribable: ['subscribable', 'observable', 'array', 'computed', 'writable', 'pure'],
  isObservable: ['observable', 'array', 'computed', 'writable', 'pure'],
  isWritableObservable: ['observable', 'array', 'writable'],
  isObservableArray: ['array'],
  isComputed: ['computed', 'writable', 'pure'],
  isPureComputed: ['pure'],
};

function passing(check, ko) {
  return Object.entries(samplesOf(ko)).flatMap(([name, value]) => (signals[check](value) ? name : []));
}

describe('checks', () => {
  for (const [check, names] of Object.entries(PASSING)) {
    it(check, () => expect(passing(check, signals)).to.eql(names));
    // Purity does not show in the shape.
    if (check !== 'isPureComputed')
      it(`${check} of Knockout's own`, () => expect(passing(check, knockout)).to.eql(names));
  }

  it('unwrap reads one level, as a dependency', () => {
    const inner = signals.observable(1);
    const outer = signals.observable(inner);
    const unwrapped = signals.computed(() => [outer, Math.abs, null].map(signals.unwrap));
    expect([unwrapped(), unwrapped.getDependencies()]).to.eql([[inner, Math.abs, null], [outer]]);
  });
});
