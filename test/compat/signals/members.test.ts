import { describe } from 'node:test';
import debugBuild from 'knockout/build/output/knockout-latest.debug.js';
import { agrees } from './oracle.js';

const CHECKS = [
  'isObservable',
  'isWriteableObservable',
  'isComputed',
  'isPureComputed',
  'isObservableArray',
  'isSubscribable',
];

describe('the members of observables, as in Knockout', () => {
  agrees('every kind has a length of 0, and no index among its keys', ({ ko, log }) => {
    const source = ko.observable(1);
    const writable = ko.computed({ read: source, write: source });
    for (const each of [source, ko.observableArray([1]), writable, ko.pureComputed(source)])
      for (const kind of [each, each.extend({ throttle: 1 })]) log(kind.length, 0 in kind);
  });

  agrees('__ko_proto__ decides what a function is', ({ ko, log }) => {
    log(ko.observable.fn.__ko_proto__ === ko.observable, ko.observableArray().__ko_proto__ === ko.observable);
    log(ko.computed.fn.__ko_proto__ === ko.computed, ko.pureComputed(() => 1).__ko_proto__ === ko.computed);
    log(Object.keys(ko.observable.fn).filter((key) => ko.observable.fn[key] === ko.observable));
    const marked = [
      { __ko_proto__: ko.observable },
      { __ko_proto__: ko.computed },
      { __ko_proto__: ko.computed, hasWriteFunction: true, Nc: true },
    ].map((members) => Object.assign(() => 5, members));
    for (const each of marked)
      log(
        CHECKS.map((check) => !!ko[check](each)),
        ko.unwrap(each),
        ko.toJS({ each }),
      );
    log(ko.isObservable(Object.assign(ko.observable(), { __ko_proto__: undefined })));
    log(ko.isObservable({ __ko_proto__: ko.observable }));
  });

  agrees(
    'subscribe takes a number for an event, and fails for a missing callback only when it is due',
    ({ ko, log, listen, attempt }) => {
      const events = new ko.subscribable();
      listen('number', events, 5);
      listen('text', events, '5');
      events.notifySubscribers('a', '5');
      events.notifySubscribers('b', 5);
      log(events.getSubscriptionsCount(5));
      attempt(() => events.subscribe(undefined, null, 'topic'));
      attempt(() => events.notifySubscribers('c', 'topic'));
    },
  );

  agrees('a rateLimit without a timeout waits for the next timer', ({ ko, log, listen, wait }) => {
    for (const rateLimit of ['5', true, {}]) {
      const node = ko.observable(0).extend({ rateLimit });
      listen('node', node);
      log('written', void node(1));
      log('waited', wait());
    }
  });

  agrees('toJS unwraps what an error or a class with its own tag holds', ({ ko, log }) => {
    const error = Object.assign(new Error('Failed'), { isShown: ko.observable(true) });
    log(ko.toJSON({ error, tagged: { [Symbol.toStringTag]: 'Cart', total: ko.observable(3) } }));
  });

  agrees('errors have the same text', ({ ko, log }) => {
    const recursive = ko.pureComputed(() => recursive());
    const shrinking = ko.observableArray([1, 2]);
    shrinking.subscribe((items) => items.shift(), null, 'beforeChange');
    for (const action of [
      () => ko.computed(() => 1)(2),
      () => ko.observable().extend({ deferred: false }),
      () => ko.computed({}),
      () => ko.observableArray(1),
      () => ko.toJS(),
      () => ko.computed(() => ko.computedContext.registerDependency({})),
      () => shrinking.remove(1),
      recursive,
    ]) {
      try {
        action();
      } catch (error) {
        log(error.message);
      }
    }
  });

  agrees('throttle returns a new computed, without the members of its target', ({ ko, log, wait }) => {
    const target = Object.assign(ko.observableArray([1]), { label: 'a' });
    const throttled = target.extend({ throttle: 5 });
    log(
      throttled.label,
      throttled.push,
      throttled.valueHasMutated,
      CHECKS.map((check) => !!ko[check](throttled)),
    );
    throttled.dispose();
    target([2]);
    log(throttled(), target.getSubscriptionsCount(), wait(10));
  });

  agrees('throttleEvaluation delays a computed, even if it is read', ({ ko, log, listen, wait }) => {
    const source = ko.observable(0);
    const node = Object.assign(ko.computed(source), { throttleEvaluation: 5 });
    listen('node', node);
    for (const value of [1, 2]) log(void source(value), wait(3), node());
    wait(5);
    node.throttleEvaluation = 0;
    source(3);
    log(node());
  });

  for (const kind of ['computed', 'pureComputed']) {
    agrees(
      `a replaced notifySubscribers hears the events of a ${kind}, and can hold them back`,
      ({ ko, log, listen }) => {
        const source = ko.observable(0);
        const node = ko[kind](source);
        const subscription = listen('node', node);
        const { notifySubscribers } = node;
        let isPaused = false;
        node.notifySubscribers = function (value, event) {
          log('passed', value, event);
          if (!isPaused) notifySubscribers.call(this, value, event);
        };
        source(1);
        isPaused = true;
        source(2);
        isPaused = false;
        node.notifySubscribers(node());
        subscription.dispose();
      },
    );
  }

  agrees('a computed whose last dependency goes inactive does so too', ({ ko, log, listen }) => {
    for (const kind of ['computed', 'pureComputed']) {
      const source = ko.observable(0);
      let isDone = false;
      const inner = ko[kind](() => (isDone || source(), 'same'));
      const outer = ko[kind](() => inner());
      listen('outer', outer);
      isDone = true;
      source(1);
      log(inner.isActive(), outer.isActive(), outer.getDependenciesCount());
    }
  });

  agrees('the same, while they sleep or wait', ({ ko, log, wait }) => {
    for (const [kind, limit] of [
      ['pureComputed', {}],
      ['computed', { rateLimit: 2 }],
      ['computed', { deferred: true }],
    ]) {
      const source = ko.observable(0);
      let isDone = false;
      const inner = ko[kind](() => (isDone || source(), 'same')).extend(limit);
      const outer = ko[kind](() => inner());
      outer();
      isDone = true;
      source(1);
      wait(5);
      log(kind, limit, outer(), inner.isActive(), outer.isActive());
    }
  });
});

describe('arrayChange, as in Knockout', () => {
  const calls = {
    push: [4],
    unshift: [4],
    pop: [],
    shift: [],
    splice: [1, 1, 4],
    remove: [2],
    removeAll: [],
  };

  agrees("fires once when the array's own methods lead back to the observable", ({ ko, log, listen }) => {
    for (const [called, args] of Object.entries(calls)) {
      const items = [1, 2, 3];
      const array = ko.observableArray(items);
      for (const name of ['push', 'unshift', 'pop', 'shift', 'splice']) {
        items[name] = (...given) => {
          log('own', name, given);
          const result = Array.prototype[name].apply(items, given);
          array.valueHasMutated();
          return result;
        };
      }
      listen('changes', array, 'arrayChange');
      listen('array', array);
      log(array[called](...args));
    }
  });

  agrees("fires once when the array's own splice calls that of the observable", ({ ko, listen }) => {
    const items = [1, 2, 3];
    const array = ko.observableArray(items);
    let isPassingOn = false;
    items.splice = (...given) => {
      if (isPassingOn) return Array.prototype.splice.apply(items, given);
      isPassingOn = true;
      const removed = array.splice(...given);
      isPassingOn = false;
      return removed;
    };
    listen('changes', array, 'arrayChange');
    items.splice(1, 1, 4);
    array.splice(0, 2, 5, 6);
  });

  agrees(
    'is worked out by a replaced compareArrays, unless it is known from a splice',
    ({ ko, log, listen }) => {
      const { compareArrays } = ko.utils;
      const array = ko.observableArray([1]);
      listen('array', array, 'arrayChange');
      ko.utils.compareArrays = (...given) => (log('compared', given), compareArrays(...given));
      try {
        array.push(2);
        array([2, 1]);
      } finally {
        ko.utils.compareArrays = compareArrays;
      }
    },
    debugBuild,
  );

  agrees('names the same items as moved, within the limit or without', ({ ko, log }) => {
    const range = (from, length) => Array.from({ length }, (_, i) => from + i);
    for (const options of [undefined, true, { dontLimitMoves: true }]) {
      const array = ko.observableArray(['moved', ...range(0, 40)]);
      if (options) array.extend({ trackArrayChanges: options });
      array.subscribe((changes) => log(changes.filter((change) => 'moved' in change)), null, 'arrayChange');
      array([...range(100, 10), 'kept', ...range(200, 40), 'moved']);
      array([1, 2, 3]);
      array([2, 3, 1]);
      array.reverse();
    }
  });
});
