import { extenders } from './extenders/index.js';
import { own } from './scope.js';
import { eventKey, nodeOf, notifySubscribers, type Handle } from './source.js';
import { Subscription, type SubscriptionHooks } from './subscription.js';
import type { ExtenderOptions, Subscribable } from './types.js';

/** A `fn` prototype: the built-in methods, and room for more. */
export type Methods<T> = Pick<T, keyof T> & Record<PropertyKey, unknown> & ThisType<T>;

export const subscribableMethods = {
  __proto__: Function.prototype,

  subscribe(this: SubscriptionHooks, callback: (message: unknown) => void, target?: unknown, event?: string) {
    if (typeof callback !== 'function')
      throw new TypeError(`subscribe: expected a function, got ${typeof callback}.`);
    return own(
      new Subscription(this, eventKey(event || 'change'), target ? callback.bind(target) : callback),
    );
  },

  notifySubscribers,

  getSubscriptionsCount(this: Handle, event?: string): number {
    const node = nodeOf(this);
    let count = !event || event === 'change' ? node.observers().size : 0;
    node.listeners?.forEach((listeners, name) => {
      if (!event || eventKey(event) === name) count += listeners.size;
    });
    return count;
  },

  extend(this: Subscribable, requested?: ExtenderOptions): Subscribable {
    return Object.entries(requested ?? {}).reduce(
      (target, [name, option]) => (extenders[name]?.(target, option) as Subscribable | undefined) || target,
      this,
    );
  },

  // Function's own would throw on a subscribable that is not a function.
  toString: (): string => '[object Object]',
};

export interface SubscribableConstructor {
  new <T = unknown>(): Subscribable<T>;
  /** `subscribable.call(object)` makes an existing object subscribable. */
  (this: object): void;
  /** The prototype of every subscribable, observable and computed. */
  fn: Methods<Subscribable>;
}

/** A source of events with no value of its own. */
export const subscribable = /* @__PURE__ */ Object.assign(
  function subscribable(this: object): void {
    if (!(this instanceof subscribable)) Object.assign(this, subscribableMethods);
  },
  { fn: subscribableMethods, prototype: subscribableMethods },
) as unknown as SubscribableConstructor;
