// Each case fails if one guard in the graph is taken out.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { batch, computed, effect, observable, options, pureComputed, subscribable, tasks } from './index.js';

function valuesOf(node) {
  const heard = [];
  node.subscribe((value) => heard.push(value));
  return heard;
}

/** A computed, and a function that marks what depends on it without changing its value. */
function constant() {
  const source = observable(0);
  return [pureComputed(() => source() * 0), () => source(source() + 1)];
}

/** Rate-limits `target` with a timer that the test fires, and counts how often that is asked for. */
function limitByHand(target) {
  const timer = { requests: 0 };
  const method = (fire) => {
    timer.fire = fire;
    return () => timer.requests++;
  };
  target.extend({ rateLimit: { timeout: 0, method } });
  return timer;
}

describe('a write during a run', () => {
  for (const [kind, derive] of Object.entries({ computed, pureComputed })) {
    it(`upstream of a ${kind} that the effect reads does not stop the effect`, () => {
      const source = observable(20);
      const double = derive(() => source() * 2);
      const seen = [];
      effect(() => {
        seen.push(double());
        if (seen.at(-1) > 10) source(5);
      });
      source(1);
      source(30);
      source(2);
      expect(seen).to.eql([40, 2, 60, 4]);
    });
  }

  it('reaches an effect that is being checked, and has passed what was written', () => {
    const [source, copy] = [observable(0), observable(0)];
    const copier = pureComputed(() => {
      copy(source());
    });
    let seen;
    effect(() => {
      seen = copy();
      copier();
    });
    source(1);
    expect(seen).to.equal(1);
  });
});

describe('a computed whose value stays the same', () => {
  it('does not call a subscriber again after an earlier change', () => {
    const source = observable(1);
    const heard = valuesOf(computed(() => source() % 2));
    source(2);
    source(4);
    expect(heard).to.eql([0]);
  });

  it('does not rerun an effect for a write that it has read in a batch', () => {
    const [same, touch] = constant();
    const value = observable(0);
    const seen = [];
    // An observable that nothing has observed yet does not keep track of its changes.
    value.subscribe(() => {});
    batch(() => {
      value(1);
      effect(() => seen.push(value() + same()));
      touch();
    });
    expect(seen).to.eql([1]);
  });

  it('does not rerun an effect for its own write in a batch', () => {
    const [same, touch] = constant();
    const runs = observable(0);
    batch(() => effect(() => runs(runs() + 1 + same())));
    touch();
    expect(runs()).to.equal(1);
  });
});

describe('a batch', () => {
  it('delivers valueHasMutated, although the value is the same', () => {
    const value = observable(1);
    const heard = valuesOf(value);
    batch(() => value.valueHasMutated());
    expect(heard).to.eql([1]);
  });
});

describe('a rate limit', () => {
  it('is told of each change, through a computed too', () => {
    const [first, second] = [observable(0), observable(0)];
    const sum = pureComputed(() => first() + second());
    const timer = limitByHand(computed(() => first() + sum()));
    first(1);
    second(1);
    expect(timer.requests).to.equal(2);
  });

  it('does not run a pure computed that has fallen asleep while it waited', () => {
    const source = observable(0);
    const seen = [];
    const limited = pureComputed(() => seen.push(source()));
    const timer = limitByHand(limited);
    const subscription = limited.subscribe(() => {});
    source(1);
    subscription.dispose();
    timer.fire();
    expect(seen).to.eql([0]);
  });

  it('delivers a message once, to those who had subscribed when it was sent', () => {
    const source = new subscribable();
    const timer = limitByHand(source);
    const early = valuesOf(source);
    source.notifySubscribers('a');
    const late = valuesOf(source);
    timer.fire();
    timer.fire();
    expect([early, late]).to.eql([['a'], []]);
  });

  it('does not hide a deferred write from a read that follows another write', () => {
    const [same, touch] = constant();
    const source = observable(0).extend({ deferred: true });
    const sum = computed(() => source() + same()).extend({ deferred: true });
    source(1);
    touch();
    expect(sum()).to.equal(1);
    tasks.runEarly();
  });
});

describe('a computed', () => {
  for (const [kind, derive] of Object.entries({ computed, pureComputed })) {
    it(`brings up to date a ${kind} that read it during its run`, () => {
      const source = observable(0);
      const first = computed(() => (source() && second() ? source() : 0));
      const second = derive(() => first() + 1);
      source(5);
      expect([first(), second()]).to.eql([5, 6]);
    });
  }

  it('brings up to date a sleeping computed that peeked into its run', () => {
    const source = observable(0);
    const first = computed(() => (source() && second.peek() ? source() : 0));
    const second = pureComputed(() => first() + 1);
    source(5);
    expect(second()).to.equal(6);
  });

  it('throws on every read until it has had a value', () => {
    const broken = pureComputed(() => JSON.parse('{'));
    expect(broken).to.throw(SyntaxError);
    expect(broken).to.throw(SyntaxError);
  });

  it('keeps its dependencies if it loses its last subscriber during a run', () => {
    const [before, after] = [observable(0), observable(0)];
    const sum = pureComputed(() => {
      const first = before();
      if (first) subscription.dispose();
      return first + after();
    });
    const subscription = sum.subscribe(() => {});
    const heard = valuesOf(before);
    before(1);
    before(2);
    expect(sum()).to.equal(2);
    after(10);
    expect([sum(), heard, after.getSubscriptionsCount()]).to.eql([12, [1, 2], 0]);
  });
});

describe('an effect', () => {
  it('holds nothing that it reads after it has disposed itself', () => {
    const [done, other] = [observable(false), observable(0)];
    const stop = effect(() => {
      if (done()) stop();
      other();
    });
    done(true);
    expect(other.getSubscriptionsCount()).to.equal(0);
  });

  for (const deferUpdates of [false, true]) {
    it(`does not run if its grandparent is about to dispose it${deferUpdates ? ', when deferred' : ''}`, (t) => {
      const [name, isShown] = [observable('Ada'), observable(true)];
      const seen = [];
      options.deferUpdates = deferUpdates;
      t.after(() => (options.deferUpdates = false));
      effect(() => {
        if (!isShown()) return;
        effect(() => {
          effect(() => seen.push(name()));
        });
      });
      batch(() => [name(null), isShown(false)]);
      tasks.runEarly();
      expect(seen).to.eql(['Ada']);
    });
  }
});
