// What `knockon/ko` declares. Code that compiles against Knockout's declarations has to compile against these,
// so they have its names, its interfaces to augment, and `any` wherever it has that.
//
// Nothing here runs. The build publishes this folder as the declarations of ../index.ts (see
// scripts/build/declarations.mjs), and test/tooling/types checks it against Knockout's and against the real object.
// Members are functions and variables in namespaces, because only those can be both augmented and replaced.
// Each name is listed, because TypeScript loses names that augmentation adds to a module that has `export *`.
// The values exist only in ../index.ts, so the exports are type-only until they are published.
export type {
  batch,
  bindingTemplate,
  dirtyFlag,
  draft,
  effect,
  onDispose,
  resource,
  scope,
  snapshot,
  types,
  unscoped,
  whenReady,
} from './additions.js';
export type {
  applyBindingAccessorsToNode,
  applyBindings,
  applyBindingsToDescendants,
  applyBindingsToNode,
  bindingContext,
  bindingEvent,
  cleanNode,
  contextFor,
  dataFor,
  removeNode,
  BindingAccessors,
  BindingChildContextOptions,
  BindingContext,
  BindingContextExtendCallback,
} from './binding-context.js';
export type {
  bindingHandlers,
  getBindingHandler,
  selectExtensions,
  virtualElements,
  AllBindings,
  BindingHandler,
  BindingHandlerAddBinding,
  BindingHandlerControlsDescendant,
  BindingHandlers,
  VirtualElementsAllowedBindings,
} from './binding-handlers.js';
export type {
  bindingProvider,
  expressionRewriting,
  jsonExpressionRewriting,
  BindingOptions,
  IBindingProvider,
} from './binding-syntax.js';
export type { components } from './components.js';
export type { mapping } from './mapping.js';
export type {
  Computed,
  ComputedFunctions,
  ExtendersOptions,
  MaybeComputed,
  MaybeObservable,
  MaybeObservableArray,
  MaybeSubscribable,
  Observable,
  ObservableArray,
  ObservableArrayFunctions,
  ObservableExtenderOptions,
  ObservableFunctions,
  PureComputed,
  RateLimitMethod,
  RateLimitOptions,
  ReadonlyObservable,
  ReadonlyObservableArray,
  ReadonlyObservableArrayFunctions,
  ReadonlyObservableFunctions,
  ReadonlySubscribableFunctions,
  Subscribable,
  SubscribableFunctions,
  Subscription,
  SubscriptionCallback,
  ValidatedMembers,
  WritableComputed,
  WritablePureComputed,
} from './observables.js';
export type { postbox } from './postbox.js';
export type {
  computed,
  computedContext,
  dependencyDetection,
  dependentObservable,
  extenders,
  ignoreDependencies,
  isComputed,
  isObservable,
  isObservableArray,
  isPureComputed,
  isSubscribable,
  isWritableObservable,
  isWriteableObservable,
  observable,
  observableArray,
  pureComputed,
  subscribable,
  toJS,
  toJSON,
  unwrap,
  when,
  ComputedContext,
  ComputedOptions,
  ComputedReadFunction,
  ComputedWriteFunction,
  Extender,
  Extenders,
  Unwrapped,
  WritableComputedOptions,
} from './reactivity.js';
export type { onError, options, tasks, version, Options } from './settings.js';
export type {
  memoization,
  nativeTemplateEngine,
  renderTemplate,
  setTemplateEngine,
  templateEngine,
  templateSources,
  BindingTemplateOptions,
  TemplateForeachOptions,
  TemplateOptions,
  TemplateSource,
  jqueryTmplTemplateEngine,
} from './templates.js';
export type { domNodeDisposal, utils } from './utils.js';
export type { applyBindingsWithValidation, validatedObservable, validation } from './validation.js';
