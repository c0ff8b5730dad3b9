import { describe, it } from 'node:test';
import { expect } from 'chai';
import {
  computed,
  computedContext,
  ignoreDependencies,
  observable,
  pureComputed,
  subscribable,
} from './index.js';

describe('computed', () => {
  it('runs at once and on each change, and not on a read', (t) => {
    const source = observable(1);
    const read = t.mock.fn(() => source() * 2);
    const double = computed(read);
    source(2);
    expect(read.mock.callCount()).to.equal(2);
    expect([double(), double.peek(), read.mock.callCount()]).to.eql([4, 4, 2]);
  });

  it('needs a function to read, and one to write', () => {
    for (const wrong of [undefined, null, 1, {}]) expect(() => computed(wrong)).to.throw('Pass a function');
    expect(() => computed(() => 1)(2)).to.throw("unless you specify a 'write' option");
  });

  it('reads and writes on its owner, given either way', () => {
    const definition = {
      read() {
        return this.parts().join(' ');
      },
      write(...parts) {
        this.parts(parts);
      },
    };
    const owner = { parts: observable([]) };
    const forms = [
      computed({ ...definition, owner }),
      computed(definition, owner),
      computed(definition.read, owner, { write: definition.write }),
      pureComputed(definition, owner),
    ];
    forms.forEach((name, index) => {
      const model = { name };
      expect(model.name('form', index)).to.equal(model);
      expect(name()).to.equal(`form ${index}`);
    });
  });

  it("notifies only of a new result, unless notify is 'always'", () => {
    const source = observable(1);
    const heard = [];
    computed(() => source() > 0).subscribe(() => heard.push('plain'));
    computed(() => source() > 0)
      .extend({ notify: 'always' })
      .subscribe(() => heard.push('always'));
    source(2);
    expect(heard).to.eql(['always']);
  });

  it('does not depend on what it peeks at or ignores', () => {
    const [a, b, c] = [observable(1), computed(observable(2)), observable(3)];
    function add(extra) {
      return this() + extra;
    }
    const sum = computed(() => a() + a.peek() + b.peek() + ignoreDependencies(add, c, [4]));
    expect([sum(), sum.getDependencies()]).to.eql([11, [a]]);
  });

  it('does not depend on what a computed inside it reads', () => {
    const source = observable(1);
    expect(computed(() => computed(source)).getDependenciesCount()).to.equal(0);
  });

  it('keeps its value and drops its dependencies when disposed', () => {
    const source = observable(1);
    const copy = computed(source);
    copy.dispose();
    source(2);
    expect([copy(), copy.isActive(), source.getSubscriptionsCount()]).to.eql([1, false, 0]);
  });

  it('can depend on a plain subscribable', () => {
    const events = new subscribable();
    let runs = 0;
    computed(() => [runs++, computedContext.registerDependency(events)]);
    events.notifySubscribers();
    expect(runs).to.equal(2);
    expect(() => computedContext.registerDependency({})).to.throw('Only subscribable things');
  });
});

describe('pureComputed', () => {
  it('asleep, runs only when it is read after a change', (t) => {
    const [source, unrelated] = [observable(1), observable(1)];
    const read = t.mock.fn(() => source());
    const copy = pureComputed(read);
    source(2);
    source(3);
    expect([copy(), copy.peek()]).to.eql([3, 3]);
    unrelated.subscribe(() => {});
    unrelated(2);
    expect([copy(), read.mock.callCount(), source.getSubscriptionsCount()]).to.eql([3, 1, 0]);
  });

  it('wakes with its first observer and sleeps after its last', () => {
    const source = observable(1);
    const copy = pureComputed(source);
    const heard = [];
    for (const event of ['awake', 'asleep'])
      copy.subscribe((value) => heard.push([event, value]), null, event);
    const observers = [copy.subscribe(() => {}), computed(copy)];
    observers.pop().dispose();
    expect([heard, source.getSubscriptionsCount()]).to.eql([[['awake', 1]], 1]);
    observers.pop().dispose();
    expect([heard[1], source.getSubscriptionsCount()]).to.eql([['asleep', undefined], 0]);
  });

  it('refuses to read itself', () => {
    const loop = pureComputed(() => loop());
    expect(loop).to.throw('must not be called recursively');
  });

  it('survives losing its last observer while it runs', () => {
    const source = observable(1);
    const copy = pureComputed(() => {
      if (source() === 2) subscription.dispose();
      return source();
    });
    const subscription = copy.subscribe(() => {});
    source(2);
    source(3);
    expect([copy(), source.getSubscriptionsCount()]).to.eql([3, 0]);
  });
});

describe('a computed whose disposeWhen is null', () => {
  it('goes on, as with none', () => {
    const count = observable(1);
    const double = computed({ read: () => count() * 2, disposeWhen: null });
    count(2);
    expect(double()).to.equal(4);
  });
});
