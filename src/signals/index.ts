export {
  isComputed,
  isObservable,
  isObservableArray,
  isPureComputed,
  isSubscribable,
  isWritableObservable,
  unwrap,
} from './checks.js';
export { computed, pureComputed } from './computed.js';
export { computedContext } from './computed-context.js';
export { ignoreDependencies } from './context.js';
export { effect } from './effect.js';
export { extenders, type Extender } from './extenders/index.js';
export { batch } from './graph.js';
export { observable } from './observable.js';
export { observableArray } from './observable-array.js';
export { options, type Options } from './options.js';
export { onDispose, scope, unscoped, type Disposer } from './scope.js';
export { subscribable } from './subscribable.js';
export { tasks } from './tasks.js';
export { toJS, toJSON } from './to-js.js';
export type {
  ArrayChange,
  Computed,
  ComputedOptions,
  ExtenderOptions,
  MaybeObservable,
  Observable,
  ObservableArray,
  Plain,
  RateLimitMethod,
  RateLimitOptions,
  ReadonlyObservable,
  Subscribable,
  Subscription,
  Unwrapped,
  WritableComputed,
  WritableComputedOptions,
  WritableObservable,
} from './types.js';
export { when } from './when.js';
