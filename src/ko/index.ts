/* eslint-disable @typescript-eslint/no-namespace -- nothing else gives names such as `ko.components.Config` */
import ko from './namespace.js';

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
