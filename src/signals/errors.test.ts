import { describe, it } from 'node:test';
import { expect } from 'chai';
import { computed, effect, observable, options, pureComputed, subscribable, tasks } from './index.js';
import { Tracker } from './tracker.js';

function failAt(bad) {
  return (value) => {
    if (value === bad) throw new Error(`bad ${bad}`);
    return value;
  };
}

describe('a subscriber that throws', () => {
  for (const event of ['change', 'custom']) {
    it(`keeps ${event} from no other subscriber`, () => {
      for (const source of [observable(), new subscribable()]) {
        const heard = [];
        source.subscribe(failAt(1), null, event);
        source.subscribe((value) => heard.push(value), null, event);
        expect(() => source.notifySubscribers(1, event)).to.throw('bad 1');
        source.notifySubscribers(2, event);
        expect(heard).to.eql([1, 2]);
      }
    });
  }

  it('is reported together with others that do', () => {
    const source = observable(0);
    source.subscribe(failAt(1));
    source.subscribe(failAt(1));
    expect(() => source(1))
      .to.throw(AggregateError, 'bad 1')
      .with.property('errors')
      .of.length(2);
  });

  it('calls off the write of an observable from beforeChange', () => {
    const source = observable(0);
    source.subscribe(failAt(0), null, 'beforeChange');
    expect(() => source(1)).to.throw('bad 0');
    expect(source()).to.equal(0);
  });

  for (const [where, event, bad] of [
    [0, 'spectate', 1],
    [1, 'spectate', 1],
    [1, 'beforeChange', 0],
    [1, 'change', 1],
  ]) {
    it(`from ${event} of ${where ? 'a computed' : 'an observable'} leaves nothing downstream stale`, () => {
      const source = observable(0);
      const middle = computed(source);
      [source, middle][where].subscribe(failAt(bad), null, event);
      const end = computed(middle);
      expect(() => source(1)).to.throw(`bad ${bad}`);
      expect(end()).to.equal(1);
      source(2);
      expect(end()).to.equal(2);
    });
  }
});

for (const [kind, derive] of Object.entries({ computed, pureComputed })) {
  describe(`a ${kind} that throws`, () => {
    it('throws to the writer, keeps its last value, and recovers', () => {
      const source = observable(0);
      const fragile = derive(() => failAt(1)(source()));
      const seen = [];
      effect(() => seen.push([fragile(), source()]));
      expect(() => source(1)).to.throw('bad 1');
      source(2);
      expect(seen).to.eql([
        [0, 0],
        [0, 1],
        [2, 2],
      ]);
    });

    it('does not cut a tracker off from its other dependencies', () => {
      const [source, other] = [observable(0), observable(0)];
      const inputs = [source, derive(() => failAt(1)(source())), pureComputed(() => source() + other())];
      let calls = 0;
      new Tracker(() => calls++).observe(() => inputs.map((input) => input()));
      expect(() => source(1)).to.throw('bad 1');
      other(1);
      expect(calls).to.equal(2);
    });
  });
}

describe('a pure computed that throws on its first run', () => {
  it('stays asleep when that fails a subscription', () => {
    const source = observable(1);
    const fragile = pureComputed(() => failAt(1)(source()));
    expect(() => fragile.subscribe(() => {})).to.throw('bad 1');
    expect(source.getSubscriptionsCount()).to.equal(0);
    source(2);
    expect(fragile()).to.equal(2);
  });

  it('brings back the observer that caught the error', () => {
    const source = observable(1);
    const fragile = pureComputed(() => failAt(1)(source()));
    const guarded = computed(() => {
      try {
        return fragile();
      } catch {
        return 'failed';
      }
    });
    expect(guarded()).to.equal('failed');
    source(2);
    expect(guarded()).to.equal(2);
  });
});

describe('an error in later work', () => {
  it('goes to options.onError, is thrown from a timer, and stops no other task', (t) => {
    const timers = t.mock.method(globalThis, 'setTimeout', () => 0);
    const reported = [];
    options.onError = (error) => reported.push(error.message);
    t.after(() => (options.onError = null));
    const source = observable(0).extend({ deferred: true });
    source.subscribe(failAt(1));
    source(1);
    tasks.schedule(() => reported.push('next task'));
    tasks.runEarly();
    expect(timers.mock.calls[0].arguments[0]).to.throw('bad 1');
    expect(reported).to.eql(['next task', 'bad 1']);
  });
});
