// The names that Knockout's own declarations give to types.
import type * as signals from '../signals/index.js';
import type { NodeOption } from './computed.js';

export type {
  BindingContext,
  ChildContextOptions as BindingChildContextOptions,
  ExtendContext as BindingContextExtendCallback,
} from '../bindings/core/context.js';
export type { Accessors as BindingAccessors, AllBindings, BindingHandler } from '../bindings/core/handler.js';
export type { BindingHandlers, Provider as IBindingProvider } from '../bindings/index.js';
export type {
  Computed,
  Computed as PureComputed,
  Extender,
  ExtenderOptions as ExtendersOptions,
  ExtenderOptions as ObservableExtenderOptions,
  MaybeObservable,
  Observable,
  ObservableArray,
  Options,
  RateLimitMethod,
  RateLimitOptions,
  ReadonlyObservable,
  Subscribable,
  Unwrapped,
  WritableComputed,
  WritableComputed as WritablePureComputed,
} from '../signals/index.js';
export type { NodeSubscription as Subscription } from './signals.js';
export type { TemplateOptions, TemplateSource } from './templating/index.js';

export type BindingHandlerAddBinding = (key: string, value: string) => void;
export type ComputedOptions<T = unknown, This = undefined> = signals.ComputedOptions<T, This> & NodeOption;
export type ComputedReadFunction<T = unknown> = () => T;
export type ComputedWriteFunction<T = unknown> = (value: T) => void;
export type Extenders = typeof signals.extenders;
export type MaybeComputed<T = unknown> = T | signals.Computed<T>;
export type MaybeObservableArray<T = unknown> = T[] | signals.ObservableArray<T>;
export type MaybeSubscribable<T = unknown> = T | signals.Subscribable<T>;
export type ReadonlyObservableArray<T = unknown> = signals.ReadonlyObservable<readonly T[]> &
  Pick<signals.ObservableArray<T>, 'indexOf' | 'reversed' | 'slice' | 'sorted'>;
export type SubscriptionCallback<T = unknown> = (value: T) => void;
export type WritableComputedOptions<T = unknown, This = undefined> = signals.WritableComputedOptions<
  T,
  This
> &
  NodeOption;
