import type { CSSResultOrNative } from 'lit';
import type { Params } from '../../bindings/parsing/params.js';
import type { PropDeclaration, PropValue } from '../../element/declaration.js';
import type { Computed, Observable, ObservableArray, ReadonlyObservable } from '../../signals/types.js';

/** What a view model is told about the element that it belongs to. */
export interface ComponentInfo {
  /** The component's element, or the element or comment with the `component` binding. */
  element: Node;
  /** The nodes that were written inside it, not bound. */
  templateNodes: Node[];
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
type Method = (...args: never[]) => unknown;
type Evaluator = (() => unknown) | { read(): unknown; write?(value: never): void };
type Style = string | CSSResultOrNative | readonly Style[];

/** The observables that declared props arrive as. */
export type PropSignals<Declared> = {
  [Name in keyof Declared]: PropValue<Declared[Name]> extends (infer Item)[]
    ? ObservableArray<Item>
    : Observable<PropValue<Declared[Name]>>;
};

type Computeds<Evaluators> = {
  [Name in keyof Evaluators]: Evaluators[Name] extends (() => infer T) | { read(): infer T }
    ? Computed<T>
    : never;
};

/** The members that a definition or a mixin gives a view model. */
export interface Members {
  /** Each becomes a property of the element, and reaches the view model as an observable. */
  props?: Props;
  /** Bound to the view model. `created`, `ready` and `dispose` are called at those points of its life. */
  methods?: Record<string, Method>;
  computed?: Record<string, Evaluator>;
  pureComputed?: Record<string, Evaluator>;
  mixins?: readonly Mixin[];
}

/** Members to share between components. Any other function on it is a method. */
export interface Mixin extends Members {
  /** Called before the mixin's members are added. */
  preMix?(params: Params, info: ComponentInfo): void;
  /** Called after they have been. */
  postMix?(params: Params, info: ComponentInfo): void;
  [method: string]: unknown;
}

export type CreateViewModel<ViewModel = unknown, Given = Params> = {
  create(params: Given, info: ComponentInfo): ViewModel;
}['create'];

export type ViewModelConfig<ViewModel = unknown, Given = Params> =
  | (new (params: Given, info: ComponentInfo) => ViewModel)
  | (new (params: never, info: ComponentInfo) => ViewModel)
  | CreateViewModel<ViewModel, Given>
  | { createViewModel: CreateViewModel<ViewModel, Given> }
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
  /** The component to build on: a registered name or a definition. */
  extends?: string | ComponentConfig;
  /** The events that it fires with `componentInfo.emit`: their names, or the type of each one's `detail`. */
  emits?: readonly string[] | Record<string, PropDeclaration | null>;
  /** The methods of the view model that the element has too. */
  expose?: readonly string[];
  /** Each is a custom state of the element, for `:state()`, while its function gives a true value. */
  states?: Record<string, () => unknown>;
  /** Each gives a value that descendants can `inject`. */
  provide?: Record<string, () => unknown>;
  /** The values to take from ancestors that provide them. Each becomes a member of the view model. */
  inject?: readonly string[];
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

/** The view model with all of its members. */
type Whole<Declared, Base, Methods, Eager, Pure> = Omit<PropSignals<Declared>, keyof Base> &
  Base &
  Methods &
  Computeds<Eager> &
  Computeds<Pure>;

/** A definition whose parts know each other's types. */
export type TypedConfig<Declared, Base, Methods, Eager, Pure> = Omit<
  ComponentConfig,
  Exclude<keyof Members, 'mixins'> | 'viewModel' | 'template'
> & {
  props?: Declared & Props;
  viewModel?: ViewModelConfig<Base, PropSignals<Declared> & Params>;
  methods?: Methods;
  computed?: Eager;
  pureComputed?: Pure;
  template?: TemplateConfig<NoInfer<Whole<Declared, Base, Methods, Eager, Pure>>>;
} & ThisType<Whole<Declared, Base, Methods, Eager, Pure>>;

export function isElementClass(value: unknown): value is CustomElementConstructor {
  return (
    typeof value === 'function' && typeof HTMLElement === 'function' && value.prototype instanceof HTMLElement
  );
}

/** Whether the real definition has yet to be fetched. */
export function isLazy(config: ComponentConfig): boolean {
  return !!config.load || typeof config.require === 'string';
}

/** The props of a definition, with those of its mixins. */
export function propsOf({ props, mixins }: Members): Props | undefined {
  if (!mixins) return props;
  const all = [...mixins.map(propsOf), props].filter(Boolean);
  return all.length ? Object.assign({}, ...all) : undefined;
}
