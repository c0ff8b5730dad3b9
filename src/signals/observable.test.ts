import { describe, it } from 'node:test';
import { expect } from 'chai';
import { computed, extenders, observable, observableArray, subscribable } from './index.js';

function record(target, ...events) {
  const heard = [];
  for (const event of events) target.subscribe((value) => heard.push([event, value]), null, event);
  return heard;
}

describe('observable', () => {
  it('reads what was written, undefined included', () => {
    const value = observable(1);
    value(2);
    expect([value(), value.peek()]).to.eql([2, 2]);
    value(undefined);
    expect(value()).to.be.undefined;
  });

  it('chains writes on its object', () => {
    const person = { name: observable(''), age: observable(0) };
    expect(person.name('Ada').age(36)).to.equal(person);
    expect([person.name(), person.age()]).to.eql(['Ada', 36]);
  });

  it('fires beforeChange, spectate and change, in that order', () => {
    const value = observable('old');
    const heard = record(value, 'change', 'spectate', 'beforeChange');
    value('new');
    expect(heard).to.eql([
      ['beforeChange', 'old'],
      ['spectate', 'new'],
      ['change', 'new'],
    ]);
  });

  it('is silent for an equal primitive, and never for an object, a function or NaN', () => {
    const notifies = (initial) => {
      const value = observable(initial);
      const heard = record(value, 'change');
      value(initial);
      return heard.length > 0;
    };
    expect([1, 'a', true, null, undefined, 1n, Symbol.iterator].filter(notifies)).to.be.empty;
    expect([{}, [], Math.abs, NaN].filter(notifies)).to.have.length(4);
  });

  it('asks its equalityComparer, and keeps the old value when that finds no change', () => {
    const first = { id: 1 };
    const value = observable(first);
    value.equalityComparer = (a, b) => a.id === b.id;
    const heard = record(value, 'change');
    value({ id: 1 });
    expect(value()).to.equal(first);
    value({ id: 2 });
    expect(heard).to.eql([['change', { id: 2 }]]);
  });

  it("notifies of every write under notify: 'always', until that is turned off", () => {
    const value = observable(1).extend({ notify: 'always' });
    const heard = record(value, 'change');
    value(1);
    value.extend({ notify: null });
    value(1);
    expect(heard).to.have.length(1);
  });

  it('announces a change inside the value through valueHasMutated', () => {
    const point = observable({ x: 1 });
    const x = computed(() => point().x);
    point.peek().x = 2;
    expect(x()).to.equal(1);
    point.valueHasMutated();
    expect(x()).to.equal(2);
  });

  it('writes through notifySubscribers, so that a plugin can pause it', () => {
    const value = observable(1);
    const heard = record(value, 'change');
    value.notifySubscribers = () => {};
    value(2);
    delete value.notifySubscribers;
    expect(heard).to.be.empty;
    value.valueHasMutated();
    expect(heard).to.eql([['change', 2]]);
  });
});

for (const [kind, create] of [
  ['an observable', () => observable()],
  ['a subscribable', () => new subscribable()],
]) {
  describe(`subscriptions to ${kind}`, () => {
    it('are called in order, on their target, for their event alone', () => {
      const source = create();
      const heard = [];
      function hear(value) {
        heard.push(this.name + value);
      }
      source.subscribe(hear, { name: 'a' });
      source.subscribe(hear, { name: 'b' }, 'custom');
      source.subscribe(hear, { name: 'c' }, 'change');
      source.notifySubscribers(1);
      source.notifySubscribers(2, 'custom');
      expect(heard).to.eql(['a1', 'c1', 'b2']);
    });

    it('are counted by event, and can be disposed twice', () => {
      const source = create();
      const counts = () =>
        [undefined, 'change', 'custom'].map((event) => source.getSubscriptionsCount(event));
      const [first] = ['change', 'change', 'custom'].map((event) => source.subscribe(() => {}, null, event));
      expect(counts()).to.eql([3, 2, 1]);
      first.dispose();
      first.dispose();
      expect(counts()).to.eql([2, 1, 1]);
    });

    it('miss the notification during which they are added or disposed', () => {
      const source = create();
      const heard = [];
      source.subscribe(() => {
        doomed.dispose();
        source.subscribe(() => heard.push('added'));
        heard.push('first');
      });
      const doomed = source.subscribe(() => heard.push('doomed'));
      source.notifySubscribers(1);
      expect(heard).to.eql(['first']);
    });

    it('add no dependencies to the computed that caused them to run', () => {
      const [source, other] = [create(), observable(1)];
      source.subscribe(() => other());
      expect(computed(() => source.notifySubscribers(1)).getDependenciesCount()).to.equal(0);
    });

    it('need a function', () => {
      expect(() => create().subscribe('go')).to.throw(TypeError, 'expected a function, got string');
    });
  });
}

describe('subscribable', () => {
  it('can be extended, or mixed into an object', () => {
    class Bus extends subscribable {}
    const mixed = {};
    subscribable.call(mixed);
    for (const source of [new Bus(), mixed]) {
      const heard = record(source, 'topic');
      source.notifySubscribers(1, 'topic');
      expect(heard).to.eql([['topic', 1]]);
    }
  });
});

describe('fn', () => {
  it('reaches existing instances of that kind and the kinds built on it', () => {
    const instances = [new subscribable(), observable(), observableArray(), computed(() => 1)];
    const reach = ({ fn }) => {
      fn.added = true;
      const reached = instances.map((instance) => 'added' in instance);
      delete fn.added;
      return reached;
    };
    expect(reach(subscribable)).to.eql([true, true, true, true]);
    expect(reach(observable)).to.eql([false, true, true, false]);
    expect(reach(observableArray)).to.eql([false, false, true, false]);
    expect(reach(computed)).to.eql([false, false, false, true]);
  });

  it("leaves Function's methods in reach", () => {
    expect(observable(1).call(null)).to.equal(1);
  });
});

describe('extend', () => {
  it('applies extenders in order, each to what the last returned, and passes over unknown ones', (t) => {
    t.after(() => delete extenders.times && delete extenders.label);
    extenders.times = (target, factor) => computed(() => target() * factor);
    extenders.label = (target, label) => void (target.label = label);
    const source = observable(2);
    const extended = source.extend({ times: 3, unknown: true, label: 'six' });
    expect([extended(), extended.label, source.label]).to.eql([6, 'six', undefined]);
  });

  it('cannot turn deferred off', () => {
    expect(() => observable().extend({ deferred: false })).to.throw("only accepts the value 'true'");
  });

  it('refuses a rateLimit that is neither a number nor options', () => {
    expect(() => observable().extend({ rateLimit: null })).to.throw(TypeError, 'rateLimit: expected');
  });
});
