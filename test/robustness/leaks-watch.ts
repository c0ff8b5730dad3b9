// Notes the listeners and timers that are set, so that a test can ask which of them are still there.
import { collectGarbage } from '../support/garbage.js';

const { setTimeout, requestAnimationFrame } = window;

const TIMERS = [
  ['setTimeout', 'clearTimeout'],
  ['setInterval', 'clearInterval'],
  ['requestAnimationFrame', 'cancelAnimationFrame'],
];

/** Lets the work that is due at once happen: a timer with no delay, and a frame. */
export async function nextTurn() {
  await new Promise((resolve) => setTimeout(resolve));
  await new Promise((resolve) => requestAnimationFrame(resolve));
}

/** Whether listeners on `target` outlive the elements of a test. */
const lasts = (target) =>
  target instanceof Node
    ? target.isConnected
    : target === window || target === visualViewport || target instanceof MediaQueryList;

const captures = (options) => (typeof options === 'object' ? !!options?.capture : !!options);

function watchListeners(replace) {
  const byTarget = new Map();
  const find = (target, type, listener, options) =>
    byTarget
      .get(target)
      ?.get(listener)
      ?.get(`${type} ${captures(options)}`);
  replace(EventTarget.prototype, 'addEventListener', (add, target, type, listener, options) => {
    add(type, listener, options);
    if (!lasts(target) || find(target, type, listener, options)?.isActive()) return;
    const entry = { type, isActive: () => !entry.ended && !options?.signal?.aborted };
    if (options?.once) add(type, () => (entry.ended = true), options);
    const listeners = byTarget.get(target) ?? byTarget.set(target, new Map()).get(target);
    const types = listeners.get(listener) ?? listeners.set(listener, new Map()).get(listener);
    types.set(`${type} ${captures(options)}`, entry);
  });
  replace(EventTarget.prototype, 'removeEventListener', (remove, target, ...args) => {
    remove(...args);
    Object.assign(find(target, ...args) ?? {}, { ended: true });
  });
  return () =>
    [...byTarget]
      .filter(([target]) => lasts(target))
      .flatMap(([target, listeners]) =>
        [...listeners.values()]
          .flatMap((types) => [...types.values()])
          .filter((entry) => entry.isActive())
          .map(({ type }) => `${type} listener on ${target.nodeName ?? target.constructor.name}`),
      );
}

function watchTimers(replace, [set, clear]) {
  const running = new Set();
  replace(window, set, (start, _, callback, ...rest) => {
    const id = start(
      (...args) => {
        if (set !== 'setInterval') running.delete(id);
        callback(...args);
      },
      ...rest,
    );
    running.add(id);
    return id;
  });
  replace(window, clear, (stop, _, id) => {
    running.delete(id);
    stop(id);
  });
  return () => [...running].map(() => set);
}

/** What `action` leaves behind: subscriptions to `observables`, listeners and timers, each with its number. */
export async function leftBy(observables, action) {
  const restorers = [];
  const replace = (owner, name, replacement) => {
    const original = owner[name];
    restorers.push(() => (owner[name] = original));
    owner[name] = function (...args) {
      return replacement(original.bind(this ?? window), this ?? window, ...args);
    };
  };
  const before = Object.entries(observables).map(([name, each]) => [
    name,
    each,
    each.getSubscriptionsCount(),
  ]);
  const watchers = [watchListeners(replace), ...TIMERS.map((pair) => watchTimers(replace, pair))];
  const tally = () => {
    const left = {};
    for (const thing of watchers.flatMap((list) => list())) left[thing] = (left[thing] ?? 0) + 1;
    for (const [name, each, count] of before) {
      const more = each.getSubscriptionsCount() - count;
      if (more) left[`subscription to ${name}`] = more;
    }
    return left;
  };
  try {
    await action();
    // Counted in turns and not in time, so a slow machine changes nothing.
    for (let turn = 0; turn < 10 && Object.keys(tally()).length; turn++) await nextTurn();
    return tally();
  } finally {
    restorers.forEach((restore) => restore());
  }
}

/** How many of `references` a forced collection does not free. */
export async function survivors(references) {
  let alive = references.length;
  for (let attempt = 0; attempt < 8 && alive; attempt++) {
    await nextTurn();
    await collectGarbage();
    alive = references.filter((reference) => reference.deref()).length;
  }
  return alive;
}
