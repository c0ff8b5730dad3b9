// What Knockout has beyond `knockon/signals`. Plugins patch these objects, so they are extended and not copied.
import { rateLimit } from '../signals/extenders/rate-limit.js';
import * as core from '../signals/index.js';
import { nodeOf } from '../signals/source.js';
import { subscribableMethods } from '../signals/subscribable.js';
import { Subscription as BaseSubscription } from '../signals/subscription.js';
import { resetTasks } from '../signals/tasks.js';
import { installArrayTracking } from './array-tracking.js';
import { computed, disposeWithNode, pureComputed } from './computed.js';
import { installThrottle } from './throttle.js';

export interface NodeSubscription extends core.Subscription {
  /** Ends the subscription when `node` is cleaned. */
  disposeWhenNodeIsRemoved(node: Node): void;
}

declare module '../signals/types.js' {
  interface Subscribable<T> {
    subscribe<This = undefined>(
      callback: (this: This, value: T) => void,
      target?: This,
      event?: 'change',
    ): NodeSubscription;
  }
}

Object.assign(BaseSubscription.prototype, {
  disposeWhenNodeIsRemoved(this: NodeSubscription, node: Node): void {
    disposeWithNode(this, node);
  },
});

installArrayTracking();
installThrottle();

// Plugins copy this mark to a plain function, to have it pass for an observable or a computed.
core.observable.fn.__ko_proto__ = core.observable;
core.computed.fn.__ko_proto__ = computed;

// Knockout takes anything for a callback, and fails only when the time has come to call it.
const { subscribe } = subscribableMethods;
subscribableMethods.subscribe = function (callback, target, event): BaseSubscription {
  if (typeof callback === 'function') return subscribe.call(this, callback, target, event);
  const fail = (): never => {
    throw new TypeError(`subscribe: expected a function, got ${typeof callback}.`);
  };
  return subscribe.call(this, fail, target, event);
};

// Knockout finds no timeout in a string or a boolean, and so waits for as short a time as it can.
core.extenders.rateLimit = (target: object, option: number | core.RateLimitOptions): void =>
  rateLimit(target, typeof option === 'string' || typeof option === 'boolean' ? 0 : option);

core.subscribable.fn.init = (target: object): void => {
  // Asking for the node of an object creates it.
  nodeOf(target);
};

const computedContext = Object.assign(core.computedContext, { ignore: core.ignoreDependencies });

export const signals = {
  ...core,
  computed,
  computedContext,
  dependencyDetection: computedContext,
  dependentObservable: computed,
  isWriteableObservable: core.isWritableObservable,
  pureComputed,
  tasks: Object.assign(core.tasks, { resetForTesting: resetTasks }),
};
