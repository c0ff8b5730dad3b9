/* eslint-disable @typescript-eslint/no-namespace -- nothing else gives names such as `ko.components.Config` */
import type * as registry from '../registry/index.js';
import type { ArrayChange as Change } from '../signals/types.js';
import namespace from './namespace.js';
import type * as names from './types.js';

const ko = namespace;

declare namespace ko {
  type AllBindings = names.AllBindings;
  type BindingAccessors = names.BindingAccessors;
  type BindingChildContextOptions = names.BindingChildContextOptions;
  type BindingContext<T = unknown> = names.BindingContext<T>;
  type BindingContextExtendCallback = names.BindingContextExtendCallback;
  type BindingHandler<T = unknown, Target extends Node = HTMLElement> = names.BindingHandler<T, Target>;
  type BindingHandlerAddBinding = names.BindingHandlerAddBinding;
  type BindingHandlers = names.BindingHandlers;
  type Computed<T = unknown> = names.Computed<T>;
  type ComputedOptions<T = unknown, This = undefined> = names.ComputedOptions<T, This>;
  type ComputedReadFunction<T = unknown> = names.ComputedReadFunction<T>;
  type ComputedWriteFunction<T = unknown> = names.ComputedWriteFunction<T>;
  type Extender = names.Extender;
  type Extenders = names.Extenders;
  type ExtendersOptions = names.ExtendersOptions;
  type IBindingProvider = names.IBindingProvider;
  type MaybeComputed<T = unknown> = names.MaybeComputed<T>;
  type MaybeObservable<T = unknown> = names.MaybeObservable<T>;
  type MaybeObservableArray<T = unknown> = names.MaybeObservableArray<T>;
  type MaybeSubscribable<T = unknown> = names.MaybeSubscribable<T>;
  type Observable<T = unknown> = names.Observable<T>;
  type ObservableArray<T = unknown> = names.ObservableArray<T>;
  type ObservableExtenderOptions = names.ObservableExtenderOptions;
  type Options = names.Options;
  type PureComputed<T = unknown> = names.PureComputed<T>;
  type RateLimitMethod = names.RateLimitMethod;
  type RateLimitOptions = names.RateLimitOptions;
  type ReadonlyObservable<T = unknown> = names.ReadonlyObservable<T>;
  type ReadonlyObservableArray<T = unknown> = names.ReadonlyObservableArray<T>;
  type Subscribable<T = unknown> = names.Subscribable<T>;
  type Subscription = names.Subscription;
  type SubscriptionCallback<T = unknown> = names.SubscriptionCallback<T>;
  type TemplateOptions = names.TemplateOptions;
  type TemplateSource = names.TemplateSource;
  type Unwrapped<T> = names.Unwrapped<T>;
  type WritableComputed<T = unknown> = names.WritableComputed<T>;
  type WritableComputedOptions<T = unknown, This = undefined> = names.WritableComputedOptions<T, This>;
  type WritablePureComputed<T = unknown> = names.WritablePureComputed<T>;

  namespace components {
    type ComponentInfo = registry.ComponentInfo;
    type Config = registry.ComponentConfig;
    type Loader = registry.ComponentLoader;
    type ViewModelParams = Record<string, unknown>;
  }

  namespace utils {
    type ArrayChange<T = unknown> = Change<T>;
    type ArrayChanges<T = unknown> = Change<T>[];
  }
}

export default ko;
export type * from './types.js';
// These keep the types of the plugins' extenders and methods in the emitted declarations.
export type {} from './models.js';
export type {} from './validation.js';

export const {
  applyBindingAccessorsToNode,
  applyBindings,
  applyBindingsToDescendants,
  applyBindingsToNode,
  applyBindingsWithValidation,
  batch,
  bindingContext,
  bindingEvent,
  bindingHandlers,
  bindingProvider,
  bindingTemplate,
  cleanNode,
  components,
  computed,
  computedContext,
  contextFor,
  dataFor,
  dependencyDetection,
  dependentObservable,
  dirtyFlag,
  domNodeDisposal,
  draft,
  effect,
  expressionRewriting,
  extenders,
  getBindingHandler,
  ignoreDependencies,
  isComputed,
  isObservable,
  isObservableArray,
  isPureComputed,
  isSubscribable,
  isWritableObservable,
  isWriteableObservable,
  jsonExpressionRewriting,
  mapping,
  memoization,
  nativeTemplateEngine,
  observable,
  observableArray,
  onDispose,
  options,
  postbox,
  pureComputed,
  removeNode,
  renderTemplate,
  resource,
  scope,
  selectExtensions,
  setTemplateEngine,
  snapshot,
  subscribable,
  tasks,
  templateEngine,
  templateSources,
  toJS,
  toJSON,
  types,
  unscoped,
  unwrap,
  utils,
  validatedObservable,
  validation,
  version,
  virtualElements,
  when,
  whenReady,
} = ko;

export declare namespace components {
  type ComponentInfo = ko.components.ComponentInfo;
  type Config = ko.components.Config;
  type Loader = ko.components.Loader;
  type ViewModelParams = ko.components.ViewModelParams;
}

export declare namespace utils {
  type ArrayChange<T = unknown> = ko.utils.ArrayChange<T>;
  type ArrayChanges<T = unknown> = ko.utils.ArrayChanges<T>;
}
