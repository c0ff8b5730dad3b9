/* eslint-disable @typescript-eslint/no-namespace -- nothing else lets a default import have types, as in `ko.Observable` */
import { BindingContext as bindingContext } from '../bindings/core/context.js';
import { installKnockout } from '../bindings/core/hooks.js';
import { selectExtensions } from '../bindings/handlers/form/select-extensions.js';
import { getBindingHandler } from '../bindings/handlers/index.js';
import * as bindings from '../bindings/index.js';
import { types as propTypes } from '../element/types.js';
import { useComponents } from '../registry/create-components.js';
import * as registry from '../registry/index.js';
import { options } from '../signals/options.js';
import type { ArrayChange as Change } from '../signals/types.js';
import { components } from './components.js';
import { expressionRewriting } from './expression-rewriting.js';
import * as models from './models.js';
import { currentOptions, replaceOptions } from './options.js';
import { readDefinition } from './read-definition.js';
import { signals } from './signals.js';
import { engineRenderer } from './templating/engine-renderer.js';
import { templating } from './templating/index.js';
import type * as types from './types.js';
import { utils } from './utils/index.js';
import * as validation from './validation.js';

/** Knockout's namespace. It is a plain object, because plugins add members to it and replace them. */
const ko = {
  ...signals,
  ...bindings,
  ...templating,
  ...models,
  ...validation,
  bindingContext,
  bindingTemplate: registry.bindingTemplate,
  components,
  expressionRewriting,
  /** Finds the handler for a binding's name. Replace it to make handlers up on demand. */
  getBindingHandler,
  jsonExpressionRewriting: expressionRewriting,
  selectExtensions,
  types: propTypes,
  utils,
  /** The version of Knockout that this stands in for, which is what plugins check. */
  version: '3.5.3',
  whenReady: registry.whenReady,

  get options(): types.Options {
    return currentOptions();
  },
  set options(given) {
    replaceOptions(given);
  },

  /** The same as `options.onError`. */
  get onError(): types.Options['onError'] {
    return options.onError;
  },
  set onError(handler) {
    options.onError = handler;
  },
};

options.bindingGlobals = globalThis;
options.foreachHidesDestroyed ??= false;
options.useOnlyNativeEvents ??= false;
installKnockout({
  getBindingHandler: (key) => ko.getBindingHandler(key),
  readDefinition,
  templateRendererFor: engineRenderer,
});
bindingContext.prototype.ko = ko;
useComponents();

declare namespace ko {
  type AllBindings = types.AllBindings;
  type BindingAccessors = types.BindingAccessors;
  type BindingChildContextOptions = types.BindingChildContextOptions;
  type BindingContext<T = unknown> = types.BindingContext<T>;
  type BindingContextExtendCallback = types.BindingContextExtendCallback;
  type BindingHandler<T = unknown, Target extends Node = HTMLElement> = types.BindingHandler<T, Target>;
  type BindingHandlerAddBinding = types.BindingHandlerAddBinding;
  type BindingHandlers = types.BindingHandlers;
  type Computed<T = unknown> = types.Computed<T>;
  type ComputedOptions<T = unknown, This = undefined> = types.ComputedOptions<T, This>;
  type ComputedReadFunction<T = unknown> = types.ComputedReadFunction<T>;
  type ComputedWriteFunction<T = unknown> = types.ComputedWriteFunction<T>;
  type Extender = types.Extender;
  type Extenders = types.Extenders;
  type ExtendersOptions = types.ExtendersOptions;
  type IBindingProvider = types.IBindingProvider;
  type MaybeComputed<T = unknown> = types.MaybeComputed<T>;
  type MaybeObservable<T = unknown> = types.MaybeObservable<T>;
  type MaybeObservableArray<T = unknown> = types.MaybeObservableArray<T>;
  type MaybeSubscribable<T = unknown> = types.MaybeSubscribable<T>;
  type Observable<T = unknown> = types.Observable<T>;
  type ObservableArray<T = unknown> = types.ObservableArray<T>;
  type ObservableExtenderOptions = types.ObservableExtenderOptions;
  type Options = types.Options;
  type PureComputed<T = unknown> = types.PureComputed<T>;
  type RateLimitMethod = types.RateLimitMethod;
  type RateLimitOptions = types.RateLimitOptions;
  type ReadonlyObservable<T = unknown> = types.ReadonlyObservable<T>;
  type ReadonlyObservableArray<T = unknown> = types.ReadonlyObservableArray<T>;
  type Subscribable<T = unknown> = types.Subscribable<T>;
  type Subscription = types.Subscription;
  type SubscriptionCallback<T = unknown> = types.SubscriptionCallback<T>;
  type TemplateOptions = types.TemplateOptions;
  type TemplateSource = types.TemplateSource;
  type Unwrapped<T> = types.Unwrapped<T>;
  type WritableComputed<T = unknown> = types.WritableComputed<T>;
  type WritableComputedOptions<T = unknown, This = undefined> = types.WritableComputedOptions<T, This>;
  type WritablePureComputed<T = unknown> = types.WritablePureComputed<T>;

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
