import { describe, it } from 'node:test';
import { expect } from 'chai';
import { batch, computed, effect, observable, pureComputed, tasks } from './index.js';

function valuesOf(node) {
  const heard = [];
  node.subscribe((value) => heard.push(value));
  return heard;
}

for (const [kind, derive] of Object.entries({ computed, pureComputed })) {
  describe(`a graph of ${kind}s`, () => {
    it('runs the foot of a lopsided diamond once, on whole values', () => {
      const top = observable(1);
      const left = derive(() => top() * 10);
      const farLeft = derive(() => left() * 10);
      const seen = [];
      valuesOf(derive(() => seen.push([top(), farLeft(), left()])));
      top(2);
      expect(seen).to.eql([
        [1, 100, 10],
        [2, 200, 20],
      ]);
    });

    it('stops at a result that has not changed', () => {
      const source = observable(1);
      const odd = derive(() => source() % 2);
      let runs = 0;
      valuesOf(derive(() => [runs++, odd()]));
      source(3);
      expect(runs).to.equal(1);
    });

    it('follows the branch that is taken', () => {
      const [useA, a, b] = [observable(true), observable('a'), observable('b')];
      const heard = valuesOf(derive(() => (useA() ? a() : b())));
      b('b2');
      useA(false);
      a('a2');
      expect([heard, a.getSubscriptionsCount()]).to.eql([['b2'], 0]);
    });

    it('shows an early subscriber the new value of a later computed', () => {
      const source = observable(1);
      let seen;
      source.subscribe(() => (seen = double()));
      const double = derive(() => source() * 2);
      valuesOf(double);
      source(2);
      expect(seen).to.equal(4);
    });

    it('ends a cycle, and works once the cycle is gone', () => {
      const [closed, source] = [observable(false), observable(1)];
      const a = derive(() => source() + (closed() ? b() : 0));
      const b = derive(() => a() + 1);
      const heard = valuesOf(b);
      closed(true);
      source(2);
      closed(false);
      source(10);
      expect([a(), b(), heard.at(-1)]).to.eql([10, 11, 11]);
    });

    it('updates, wakes and sleeps along a chain of 10,000', () => {
      const source = observable(0);
      let end = source;
      for (let i = 0; i < 10_000; i++) {
        const previous = end;
        end = derive(() => previous() + 1);
        end();
      }
      source(1);
      expect(end()).to.equal(10_001);
      let heard;
      const subscription = end.subscribe((value) => (heard = value));
      source(2);
      subscription.dispose();
      expect([heard, source.getSubscriptionsCount()]).to.eql([10_002, derive === computed ? 1 : 0]);
    });
  });
}

describe('the graph', () => {
  it('does not run a pure computed in a branch that the same write leaves', () => {
    const user = observable({ name: 'Ada' });
    const name = pureComputed(() => user().name);
    const label = computed(() => (user() ? name() : 'nobody'));
    user(null);
    expect(label()).to.equal('nobody');
  });

  it('gives a queued subscriber the latest value, once', () => {
    const value = observable(0);
    value.subscribe((next) => value(Math.min(next, 10)));
    const heard = valuesOf(value);
    value(99);
    expect(heard).to.eql([10]);
  });

  it('updates a computed whose subscriber writes to its input', () => {
    const source = observable(0);
    const double = computed(() => source() * 2);
    double.subscribe((value) => value > 10 && source(5));
    source(9);
    expect(double()).to.equal(10);
  });

  it('stops subscribers that write to each other for ever, and works afterwards', () => {
    const [a, b] = [observable(0), observable(0)];
    a.subscribe((value) => b(value + 1));
    const back = b.subscribe((value) => a(value + 1));
    expect(() => a(1)).to.throw('keep writing to each other');
    back.dispose();
    a(-5);
    expect(b()).to.equal(-4);
  });

  it('updates a chain of 10,000 deferred computeds', () => {
    const source = observable(0);
    let end = source;
    for (let i = 0; i < 10_000; i++) end = computed(end).extend({ deferred: true });
    const heard = valuesOf(end);
    source(1);
    tasks.runEarly();
    expect(heard).to.eql([1]);
  });

  it('tells each subscriber of a limited observable what is news to it', () => {
    const value = observable('a').extend({ deferred: true });
    value('b');
    const heard = valuesOf(value);
    value('a');
    tasks.runEarly();
    expect(heard).to.eql(['a']);
  });
});

describe('batch', () => {
  it('holds subscribers back until the outermost one ends, and returns the result', () => {
    const [a, b] = [observable(1), observable(1)];
    const sum = computed(() => a() + b());
    const heard = valuesOf(sum);
    const result = batch(() => {
      batch(() => a(2));
      expect([sum(), heard]).to.eql([3, []]);
      b(2);
      return 'done';
    });
    expect([result, heard]).to.eql(['done', [4]]);
  });

  it('keeps reads of deferred computeds up to date', () => {
    const source = observable(0);
    const end = computed(computed(source).extend({ deferred: true })).extend({ deferred: true });
    expect(batch(() => [source(1), end()])[1]).to.equal(1);
  });

  it('is silent about a value that changed back', () => {
    const value = observable(1);
    const heard = valuesOf(value);
    batch(() => [value(2), value(1)]);
    expect(heard).to.be.empty;
  });

  it('delivers what was written before it threw', () => {
    const value = observable(1);
    const heard = valuesOf(value);
    expect(() => batch(() => [value(2), JSON.parse('{')])).to.throw(SyntaxError);
    value(3);
    expect(heard).to.eql([2, 3]);
  });

  it('runs a new effect at once, and a disposed one never', () => {
    const value = observable(1);
    const seen = [];
    batch(() => {
      const stop = effect(() => seen.push(value()));
      value(2);
      stop();
    });
    expect(seen).to.eql([1]);
  });
});
