import { ReactiveElement, type CSSResultOrNative } from 'lit';
import type { Params } from '../../bindings/parsing/params.js';
import type { PropDeclaration, PropOptions } from '../../element/declaration.js';
import { withShapes, type Fields, type FieldValue } from '../../element/shape.js';
import type { Observable, ObservableArray, ReadonlyObservable } from '../../signals/types.js';

/** The arguments of `emit` after the name. The detail may be left out unless it has a type. */
type EmitArguments<Detail> = undefined extends Detail
  ? [detail?: Detail, init?: EventInit]
  : [detail: Detail, init?: EventInit];

/** What a view model is told about the element that it belongs to. `Events` has the detail of each event. */
export interface ComponentInfo<Host = HTMLElement, Events = Record<string, unknown>> {
  /** The component's element, or the element or comment with the `component` binding. */
  element: Host;
  /** The nodes that were written inside it, not bound. */
  templateNodes: Node[];
  /** Fires a `CustomEvent` that bubbles, is composed and can be cancelled. Returns false if it was cancelled. */
  emit<Name extends keyof Events & string>(
    this: unknown,
    name: Name,
    ...rest: EmitArguments<Events[Name]>
  ): boolean;
}

/** What the view of a form control shows besides its value. */
export interface ControlState {
  /** Whether it is disabled, itself or by a fieldset. */
  readonly disabled: ReadonlyObservable<boolean>;
  readonly readonly: ReadonlyObservable<boolean>;
  /** Whether it is required, by its attribute or by a validation rule. */
  readonly required: ReadonlyObservable<boolean>;
  /** The message to show now, or an empty string. */
  readonly message: ReadonlyObservable<string>;
  /** Sets the value for the user, and fires `input` and `change`, wherever it is called from. */
  commit(value: unknown): void;
}

type Props = Record<string, PropDeclaration>;
/** A plain object of types stands for a shape. */
type Declared = PropDeclaration | Fields | (Omit<PropOptions, 'type'> & { readonly type: Fields });
type Reader = (viewModel: never) => unknown;
type Method = (...args: never[]) => unknown;
type Evaluator = (() => unknown) | { read(): unknown; write?(value: never): void };
type Style = string | CSSResultOrNative | readonly Style[];

/** The observables that declared props arrive as. */
export type PropSignals<Given> = {
  [Name in keyof Given]: FieldValue<Given[Name]> extends (infer Item)[]
    ? ObservableArray<Item>
    : Observable<FieldValue<Given[Name]>>;
};

/** The members that a definition or a mixin gives a view model. */
export interface Members {
  /** Each becomes a property of the element, and reaches the view model as an observable. */
  props?: Record<string, Declared>;
  /** Bound to the view model. `created`, `ready` and `dispose` are called at those points of its life. */
  methods?: Record<string, Method>;
  computed?: Record<string, Evaluator>;
  pureComputed?: Record<string, Evaluator>;
  mixins?: readonly Mixin[];
  /** The events that it fires with `componentInfo.emit`: their names, or the type of each one's `detail`. */
  emits?: readonly string[] | Record<string, Declared | null>;
  /** The methods of the view model that the element has too. */
  expose?: readonly string[];
  /** Each is a custom state of the element, for `:state()`, while its function gives a true value. */
  states?: Record<string, Reader>;
  /** Each gives a value that descendants can `inject`. */
  provide?: Record<string | symbol, Reader>;
  /** The values to take from ancestors: their names, or the context of each. Each becomes a member. */
  inject?: readonly string[] | Record<string, unknown>;
}

/** Members to share between components. Any other function on it is a method. */
export interface Mixin extends Members {
  /** Called before the mixin's members are added. */
  preMix?(params: Params, info: ComponentInfo): void;
  /** Called after they have been. */
  postMix?(params: Params, info: ComponentInfo): void;
  [method: string]: unknown;
}

export type CreateViewModel<ViewModel = unknown, Given = Params, Info = ComponentInfo> = {
  create(params: Given, info: Info): ViewModel;
}['create'];

export type ViewModelConfig<ViewModel = unknown, Given = Params, Info = ComponentInfo> =
  | (new (params: Given, info: Info) => ViewModel)
  | (new (params: never, info: never) => ViewModel)
  | CreateViewModel<ViewModel, Given, Info>
  | { createViewModel: CreateViewModel<ViewModel, Given, Info> }
  | { instance: ViewModel }
  | { require: string };

export type TemplateConfig<ViewModel = never> =
  | string
  | ((viewModel: ViewModel) => unknown)
  | readonly Node[]
  | DocumentFragment
  | { element: string | Element }
  | { require: string };

export interface ComponentConfig extends Members {
  /** The name to register it under, when `register` is given only the definition. */
  name?: string;
  /** The component to build on: a registered name or a definition. */
  extends?: string | ComponentConfig;
  viewModel?: ViewModelConfig;
  /** `data-bind` markup, or a function from the view model to a Lit template. */
  template?: TemplateConfig;
  style?: Style;
  /** Whether it renders in a shadow root. By default it does if it has a style, a slot or a Lit template. */
  shadow?: boolean;
  /** Renders at once when its definition is at hand, and not in a microtask. */
  synchronous?: boolean;
  /** Keeps the view model while the element is out of the document. */
  keepAlive?: boolean;
  /** Lets the author animate its entering and leaving. */
  transition?: boolean;
  /** Reads each attribute as a binding expression. */
  attributeExpressions?: boolean;
  /** Gives the definition, an element class, or a module with one as its default export, on first use. */
  load?: () => unknown;
  /** Says beforehand that `load` gives a form control, which the browser has to know when it defines the tag. */
  formAssociated?: boolean;
  /** The name of a module that holds the definition. */
  require?: string;
}

export function isElementClass(value: unknown): value is CustomElementConstructor {
  // On a server, Lit's elements extend a stand-in for `HTMLElement`.
  const Base = globalThis.HTMLElement ?? (Object.getPrototypeOf(ReactiveElement) as typeof HTMLElement);
  return typeof value === 'function' && value.prototype instanceof Base;
}

/** Whether the real definition has yet to be fetched. */
export function isLazy(config: ComponentConfig): boolean {
  return !!config.load || typeof config.require === 'string';
}

const shaped = /* @__PURE__ */ new WeakMap<object, Props>();

/** The props with a shape for each plain object of types. They are asked for at every start, so they are kept. */
function ownProps(given: NonNullable<Members['props']>): Props {
  let props = shaped.get(given);
  if (!props) {
    props = Object.fromEntries(Object.entries(given).map(([key, each]) => [key, withShapes(each as Fields)]));
    shaped.set(given, props);
  }
  return props;
}

/** The props of a definition, with those of its mixins. */
export function propsOf({ props: given, mixins }: Members): Props | undefined {
  const props = given && ownProps(given);
  if (!mixins) return props;
  const all = [...mixins.map(propsOf), props].filter(Boolean);
  return all.length ? Object.assign({}, ...all) : undefined;
}
