import { describe, it } from 'node:test';
import { expect } from 'chai';
import { batch, computed, effect, observable, onDispose, options, scope, unscoped, when } from './index.js';

describe('effect', () => {
  it('runs now and on each change, cleaning up before each run and at the end', () => {
    const value = observable(1);
    const log = [];
    const stop = effect(() => {
      const seen = value();
      log.push(`run ${seen}`);
      return () => log.push(`clean ${seen}`);
    });
    value(2);
    stop();
    stop.dispose();
    value(3);
    expect(log).to.eql(['run 1', 'clean 1', 'run 2', 'clean 2']);
  });

  it('does not depend on what its clean-up reads', () => {
    const [value, other] = [observable(1), observable(1)];
    effect(() => value() && (() => other()));
    value(2);
    expect(other.getSubscriptionsCount()).to.equal(0);
  });

  it('cleans up an inner effect once, even if it returns its disposer', () => {
    const value = observable(1);
    let cleanups = 0;
    effect(() => value() && effect(() => () => cleanups++));
    value(2);
    expect(cleanups).to.equal(1);
  });

  it('is not run again by its own write', () => {
    const count = observable(0);
    effect(() => count(count() + 1));
    count(10);
    expect(count()).to.equal(11);
  });

  it('runs before the effects inside it, which it may dispose', () => {
    const user = observable({ name: 'Ada' });
    const present = computed(() => !!user());
    const names = [];
    effect(() => {
      if (present()) effect(() => names.push(user().name));
    });
    user({ name: 'Grace' });
    user(null);
    expect(names).to.eql(['Ada', 'Grace']);
  });

  it('can dispose itself, and still cleans up', () => {
    const value = observable(1);
    const cleaned = [];
    const stop = effect(() => {
      const seen = value();
      if (seen === 2) stop();
      return () => cleaned.push(seen);
    });
    value(2);
    expect([cleaned, value.getSubscriptionsCount()]).to.eql([[1, 2], 0]);
  });

  it('ends if its first run throws, and goes on if a later one does', () => {
    const text = observable('{');
    const seen = [];
    const parse = () => seen.push(JSON.parse(text()));
    expect(() => effect(parse)).to.throw(SyntaxError);
    text('1');
    effect(parse);
    expect(() => text('{')).to.throw(SyntaxError);
    text('2');
    expect(seen).to.eql([1, 2]);
  });

  it('goes on after a clean-up that throws', () => {
    const value = observable(1);
    const seen = [];
    effect(() => {
      if (seen.push(value()) === 1) onDispose(() => JSON.parse('{'));
    });
    expect(() => value(2)).to.throw(SyntaxError);
    value(3);
    expect(seen).to.eql([1, 2, 3]);
  });

  it('runs again in a microtask under deferUpdates', async (t) => {
    const value = observable(1);
    options.deferUpdates = true;
    t.after(() => (options.deferUpdates = false));
    const seen = [];
    effect(() => seen.push(value()));
    value(2);
    value(3);
    expect(seen).to.eql([1]);
    await null;
    expect(seen).to.eql([1, 3]);
  });
});

describe('scope', () => {
  it('disposes the computeds, effects, subscriptions and scopes made in it', () => {
    const value = observable(0);
    const dispose = scope(() => {
      computed(value);
      value.subscribe(() => {});
      when(value, () => {});
      scope(() => effect(value));
    });
    expect(value.getSubscriptionsCount()).to.equal(4);
    dispose();
    expect(value.getSubscriptionsCount()).to.equal(0);
  });

  it('leaves what is unscoped, or made by a subscriber that it set off', () => {
    const [value, trigger] = [observable(0), observable(0)];
    trigger.subscribe(() => computed(value));
    scope(() => [unscoped(() => computed(value)), trigger(1)])();
    expect(value.getSubscriptionsCount()).to.equal(2);
  });

  it('cleans up once, newest first, past one that throws', () => {
    const log = [];
    const dispose = scope(() => {
      onDispose(() => log.push('first'));
      onDispose(() => JSON.parse('{'));
      onDispose(() => log.push('last'));
    });
    expect(dispose).to.throw(SyntaxError);
    dispose();
    expect(log).to.eql(['last', 'first']);
  });

  it('disposes what it has made if its function throws', () => {
    const value = observable('{');
    expect(() => scope(() => JSON.parse(computed(value)()))).to.throw(SyntaxError);
    expect(value.getSubscriptionsCount()).to.equal(0);
  });
});

describe('when', () => {
  it('calls back at once if the condition holds, even in a batch', () => {
    const value = observable('first');
    const heard = [];
    batch(() => {
      when(value, (result) => heard.push(result));
      value('');
    });
    expect(heard).to.eql(['first']);
  });

  it('resolves with the first truthy result', async () => {
    const value = observable('');
    const promise = when(value);
    value('first');
    value('second');
    expect([await promise, value.getSubscriptionsCount()]).to.eql(['first', 0]);
  });

  it('rejects, and lets go, if the predicate throws at once', async () => {
    const text = observable('{');
    expect(await when(() => JSON.parse(text())).catch((error) => error)).to.be.instanceOf(SyntaxError);
    expect(text.getSubscriptionsCount()).to.equal(0);
  });
});
