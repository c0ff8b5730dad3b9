import { describe, mock } from 'node:test';
import { agrees } from './oracle.js';

describe('timing, as in Knockout', () => {
  for (const limit of [{ rateLimit: 5 }, { deferred: true }]) {
    const kind = Object.keys(limit)[0];

    agrees(`${kind}: a plain subscribable`, ({ ko, log, listen, wait }) => {
      const events = new ko.subscribable().extend(limit);
      listen('events', events, 'change', 'custom');
      for (const messages of [['a', 'b'], ['b'], [undefined]]) {
        for (const message of messages) events.notifySubscribers(message);
        events.notifySubscribers('now', 'custom');
        wait(10);
        log('waited');
      }
    });

    agrees(`${kind}: a late subscriber to a plain subscribable`, ({ ko, listen }) => {
      const events = new ko.subscribable().extend(limit);
      listen('early', events);
      events.notifySubscribers('a');
      listen('late', events);
    });

    agrees(`${kind}: reading a limited computed while its input waits`, ({ ko, log }) => {
      const source = ko.observable(0).extend(limit);
      const node = ko.computed(source).extend(limit);
      source(1);
      log(node());
    });

    agrees(`${kind}: a pure computed that falls asleep while waiting`, ({ ko, log, listen, wait }) => {
      const source = ko.observable(0);
      const node = ko.pureComputed(() => (log('ran'), source())).extend(limit);
      const subscription = listen('node', node);
      source(1);
      subscription.dispose();
      log('waited', wait(10));
      log(node());
    });

    agrees(`${kind}: valueHasMutated`, ({ ko, log, listen, wait }) => {
      for (const value of [1, {}]) {
        const node = ko.observable(value).extend(limit);
        listen('node', node);
        node.valueHasMutated();
        log('mutated');
        wait(10);
      }
    });

    agrees(`${kind}: arrayChange sums up the edits`, ({ ko, log, listen, wait }) => {
      const array = ko.observableArray(['a', 'b']).extend(limit);
      listen('array', array, 'arrayChange');
      array.push('c');
      array.shift();
      wait(10);
      array.push('d');
      array.pop();
      wait(10);
      array.push('e');
      listen('late', array, 'arrayChange');
      log('subscribed');
      wait(10);
      array.push('f');
    });

    agrees(`${kind}: a subscriber that writes back`, ({ ko, log, wait }) => {
      const node = ko.observable(0).extend(limit);
      node.subscribe((value) => (log(value), value < 3 && node(value + 1)));
      node(1);
      for (let i = 0; i < 4; i++) log('waited', wait(5));
    });

    agrees(`${kind}: a subscriber that comes after one that writes back`, ({ ko, listen }) => {
      const node = ko.observable(0).extend(limit);
      node.subscribe((value) => value > 3 && node(3));
      listen('later', node);
      node(5);
    });

    agrees(
      `${kind}: a sleeping computed that missed one change, while the next waits`,
      ({ ko, log, wait }) => {
        const source = ko.observable(0).extend(limit);
        const reader = ko.pureComputed(source);
        reader();
        source(1);
        wait(10);
        source(2);
        log(reader());
      },
    );

    agrees(`${kind}: disposal while waiting`, ({ ko, log, listen, wait }) => {
      const source = ko.observable(0);
      const node = ko.computed(() => (log('ran'), source())).extend(limit);
      listen('node', node);
      source(1);
      node.dispose();
      wait(10);
      log(node());
    });

    agrees(`${kind}: deferEvaluation still waits for a reader`, ({ ko, log, listen, wait }) => {
      const source = ko.observable(1);
      const node = ko.computed(() => (log('ran'), source()), null, { deferEvaluation: true }).extend(limit);
      wait(10);
      listen('node', node, 'awake', 'change');
      source(2);
    });

    agrees(`${kind}: what a sleeping computed sees of a change`, ({ ko, log, wait }) => {
      const source = ko.observable(0);
      const limited = [ko.observable(0), ko.computed(source), ko.pureComputed(source)].map((n) =>
        n.extend(limit),
      );
      const readers = limited.flatMap((node) => [ko.pureComputed(node), ko.pureComputed(node).extend(limit)]);
      log(readers.map((reader) => reader()));
      source(1);
      limited[0](1);
      log(readers.map((reader) => reader()));
      wait(10);
      log(readers.map((reader) => reader()));
    });

    agrees(`${kind}: a computed that read a passing value catches up`, ({ ko, log, wait }) => {
      const [limited, other] = [ko.observable('a').extend(limit), ko.observable(0)];
      const node = ko.computed(() => limited() + other());
      limited('b');
      other(1);
      limited('a');
      log(node());
      wait(10);
      log(node());
    });

    agrees(`${kind}: a limited computed of a limited observable`, ({ ko, log, listen, wait }) => {
      const source = ko.observable(0).extend(limit);
      const node = ko.computed(() => (log('ran'), source())).extend(limit);
      listen('source', source);
      listen('node', node);
      source(1);
      for (let i = 0; i < 3; i++) log('waited', wait(5));
    });
  }

  agrees('the later of rateLimit and deferred wins', ({ ko, log, listen, wait }) => {
    const a = ko.observable(0).extend({ deferred: true }).extend({ rateLimit: 5 });
    const b = ko.observable(0).extend({ rateLimit: 5 }).extend({ deferred: true });
    listen('a', a);
    listen('b', b);
    a(1);
    b(1);
    log('waited', wait(2));
  });

  agrees("a rateLimit method of one's own", ({ ko, log, listen }) => {
    let release;
    const method = (fire, timeout, options) => (
      (release = fire),
      log(timeout, options.extra),
      () => log('asked')
    );
    const node = ko.observable(0).extend({ rateLimit: { timeout: 5, method, extra: 'x' } });
    listen('node', node);
    node(1);
    node(2);
    release();
  });

  agrees('a deferred computed of plain and deferred inputs runs once', ({ ko, log, listen, wait }) => {
    const source = ko.observable(0);
    const defer = (name, read) => ko.pureComputed(() => (log(name), read())).extend({ deferred: true });
    const b = defer('b', source);
    const c = defer('c', () => b() + source());
    const d = defer('d', () => source() + c() + b());
    listen('d', d);
    source(1);
    log('written');
    wait();
  });

  agrees('deferUpdates: a branch that is left does not run', ({ ko, log, listen, wait }) => {
    ko.options.deferUpdates = true;
    const text = ko.observable('a');
    const length = ko.pureComputed(() => text().length);
    listen(
      'node',
      ko.computed(() => (text() ? length() : 'none')),
    );
    text('abc');
    wait();
    text('');
    log('written');
  });

  agrees('deferUpdates: peek gives the old value, and a read the new', ({ ko, log }) => {
    ko.options.deferUpdates = true;
    const source = ko.observable(0);
    const node = ko.computed(source);
    source(1);
    log(node.peek(), node(), node.peek());
  });

  agrees('deferUpdates: a task runs after all that follows from earlier writes', ({ ko, log, listen }) => {
    ko.options.deferUpdates = true;
    const [a, b] = [ko.observable(1), ko.observable(1)];
    const copy = ko.computed(a);
    listen(
      'sum',
      ko.computed(() => b() + copy()),
      'beforeChange',
      'change',
    );
    listen('copy', copy);
    b(2);
    a(2);
    ko.tasks.schedule(() => log('task'));
  });

  agrees('deferUpdates: when', ({ ko, log }) => {
    ko.options.deferUpdates = true;
    const source = ko.observable(0);
    ko.when(source, log);
    source(1);
    log('written');
  });

  agrees('deferUpdates: when waits even if its condition holds already', ({ ko, log }) => {
    ko.options.deferUpdates = true;
    const source = ko.observable(1);
    ko.when(source, log);
    ko.when(source, () => log('cancelled')).dispose();
    ko.when(() => 'constant', log);
    log('returned');
  });

  agrees('a rate-limited computed of a deferred one is up to date when read', ({ ko, log, listen }) => {
    const source = ko.observable(0);
    const node = ko.computed(ko.computed(source).extend({ deferred: true })).extend({ rateLimit: 5 });
    listen('node', node);
    source(1);
    log(node());
  });

  for (const kind of ['subscribable', 'observable']) {
    agrees(`a pending notification of a ${kind} keeps its limit`, ({ ko, log, listen, wait }) => {
      for (const later of [['b'], []]) {
        const node = new ko[kind]().extend({ rateLimit: 5 });
        const write = kind === 'observable' ? node : (value) => node.notifySubscribers(value);
        listen('node', node);
        write('a');
        node.extend({ rateLimit: 10 });
        later.forEach((value) => write(value));
        for (let i = 0; i < 3; i++) log('waited', wait(5));
      }
    });
  }

  agrees('a pending notification of a computed keeps its limit', ({ ko, log, listen, wait }) => {
    const source = ko.observable(0);
    const node = ko.computed(source).extend({ rateLimit: 5 });
    listen('node', node);
    source(1);
    node.extend({ rateLimit: 10 });
    log('waited', wait(5));
    source(2);
    for (let i = 0; i < 2; i++) log('waited', wait(5));
  });

  agrees('deferred nodes fire dirty as soon as they may change', ({ ko, log, wait }) => {
    const [plain, source] = [ko.observable(0), ko.observable(0).extend({ deferred: true })];
    const node = ko.computed(() => plain() + source()).extend({ deferred: true });
    const nodes = [source, node, ko.computed(node), ko.computed(node).extend({ rateLimit: 5 })];
    const counts = nodes.map(() => 0);
    nodes.forEach((each, i) => each.subscribe(() => counts[i]++, null, 'dirty'));
    for (const step of [() => source(1), () => source(2), () => plain(1), wait]) log(void step(), counts);
  });

  agrees('a computed runs again for its own write to a delayed observable', ({ ko, log, wait }) => {
    const count = ko.observable(0).extend({ rateLimit: 5 });
    ko.computed(() => (count() < 3 && count(count() + 1), log(count())));
    wait(30);
  });

  agrees('throttle on an observable', ({ ko, log, listen, wait }) => {
    const target = ko.observable(0);
    const view = target.extend({ throttle: 5 });
    listen('view', view);
    for (const value of [1, 2, 3]) {
      view(value);
      wait(3);
      log(view(), target());
    }
    wait(5);
    target(9);
    log(view(), ko.isWritableObservable(view));
  });

  agrees('throttle on a computed', ({ ko, log, listen, wait }) => {
    const source = ko.observable(0);
    const view = ko.computed(() => (log('ran'), source())).extend({ throttle: 5 });
    listen('view', view);
    for (const value of [1, 2, 3]) {
      source(value);
      wait(3);
      log(view());
    }
  });

  agrees('a pure computed that reads a throttled computed while it waits', ({ ko, log, wait }) => {
    const source = ko.observable(0);
    const view = ko.computed(() => source()).extend({ throttle: 5 });
    const reader = ko.pureComputed(() => view());
    source(1);
    log(reader());
    wait(10);
    log(reader());
  });

  agrees('tasks: order, cancel and runEarly', ({ ko: { tasks }, log, wait }) => {
    tasks.schedule(() => (log(1), tasks.schedule(() => log(4)), tasks.cancel(cancelled)));
    const cancelled = tasks.schedule(() => log(2));
    tasks.schedule(() => (tasks.runEarly(), log(3)));
    log('scheduled');
    wait();
    tasks.schedule(() => log(5));
    tasks.runEarly();
    log('ran early');
  });

  agrees('tasks: endless scheduling is stopped', ({ ko: { tasks }, log }) => {
    let runs = 0;
    const again = () => (runs++, tasks.schedule(again));
    tasks.schedule(again);
    // The error is thrown from a timer, and is kept from running here.
    const timers = mock.method(globalThis, 'setTimeout', () => 0);
    tasks.runEarly();
    log(runs, timers.mock.callCount());
    timers.mock.restore();
  });
});
