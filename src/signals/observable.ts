import { current } from './context.js';
import { defer } from './extenders/deferred.js';
import { equalPrimitives } from './extenders/notify.js';
import { depend } from './observer.js';
import { options } from './options.js';
import { differs, nodeOf, VALUE, type Handle } from './source.js';
import { subscribableMethods, type Methods } from './subscribable.js';
import type { Observable } from './types.js';

type Self = Observable & Handle;

// A write goes through these methods and `notifySubscribers`, because plugins replace them to pause it.
export const observableMethods = {
  __proto__: subscribableMethods,
  equalityComparer: equalPrimitives,

  peek(this: Self): unknown {
    return this[VALUE];
  },

  valueWillMutate(this: Self): void {
    this.notifySubscribers(this[VALUE], 'beforeChange');
  },

  valueHasMutated(this: Self): void {
    try {
      this.notifySubscribers(this[VALUE], 'spectate');
    } finally {
      this.notifySubscribers(this[VALUE]);
    }
  },
};

/** Makes the running computed or effect depend on an observable or a plain subscribable. */
export function track(subscribable: object): void {
  if (current.observer !== undefined) {
    const node = nodeOf(subscribable);
    depend(current.observer, node);
    node.settle();
  }
}

/** An observable with the given prototype, whatever `options.deferUpdates` says. */
export function createObservable<T>(initial: T, methods: object = observableMethods): Observable<T> {
  // The function refers to itself by name and closes over nothing, so it needs no context on the heap.
  // It declares no parameter, because code that takes it for an array has to find a `length` of 0.
  const created = function observable(this: unknown): unknown {
    const self = observable as Self;
    if (!arguments.length) {
      track(self);
      return self[VALUE];
    }
    // eslint-disable-next-line prefer-rest-params -- a rest parameter would make an array on each read
    const value: unknown = arguments[0];
    if (differs(self, self[VALUE], value)) {
      self.valueWillMutate();
      self[VALUE] = value;
      self.valueHasMutated();
    }
    return this;
  } as Self;
  Object.setPrototypeOf(created, methods);
  created[VALUE] = initial;
  return created as Observable<T>;
}

export function deferIfAsked<T extends object>(subscribable: T): T {
  if (options.deferUpdates) defer(nodeOf(subscribable));
  return subscribable;
}

export interface ObservableFactory {
  <T>(value: T): Observable<T>;
  <T = unknown>(): Observable<T | undefined>;
  /** The prototype of every observable and observable array. */
  fn: Methods<Observable>;
}

/** A value that can be watched: `x()` reads it and `x(value)` writes it. */
export const observable = /* @__PURE__ */ Object.assign(
  function (value?: unknown): Observable {
    return deferIfAsked(createObservable(value));
  },
  { fn: observableMethods },
) as unknown as ObservableFactory;
