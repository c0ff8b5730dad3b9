import type { BindingContext } from './binding-context.js';

export interface AllBindings {
  (): any;
  get(name: string): any;
  get<T = any>(name: string): T;
  has(name: string): boolean;
}

export type BindingHandlerControlsDescendant = { controlsDescendantBindings: boolean };

export type BindingHandlerAddBinding = (name: string, value: any) => void;

/** `T` is the bound value, and `Target` the node that the binding is on. */
export interface BindingHandler<T = any, Target extends Node = any> {
  init?(
    element: Target,
    valueAccessor: () => T,
    allBindings: AllBindings,
    viewModel: any,
    context: BindingContext,
  ): any;
  update?(
    element: Target,
    valueAccessor: () => T,
    allBindings: AllBindings,
    viewModel: any,
    context: BindingContext,
  ): any;
  preprocess?(value: string | undefined, name: string, addBinding: BindingHandlerAddBinding): any;
  /** The names of the bindings on the same node that run before this one, in an array that may be read-only. */
  after?: any;
  options?: any;
  keepsTemplate?: boolean;
}

// A custom handler calls a built-in one with no more arguments than that needs.
type WithValue = [element: any, valueAccessor: () => any];
type WithBindings = [...WithValue, allBindings: AllBindings];
type WithContext = [...WithBindings, viewModel: any, context: BindingContext];

interface Starts<Needs extends unknown[]> {
  init(...args: [...Needs, ...rest: any[]]): any;
}

interface Updates<Needs extends unknown[] = WithValue> {
  update(...args: [...Needs, ...rest: any[]]): void;
}

type Ordered = { after: string[] };

type Preprocesses = Required<Pick<BindingHandler, 'preprocess'>>;

type BuiltIn<Members> = Members & Omit<BindingHandler, keyof Members>;

/** Each built-in handler is known to have its functions, and can be replaced by any handler. */
export interface BindingHandlers {
  [name: string]: BindingHandler;
  get attr(): BuiltIn<Updates>;
  set attr(handler: BindingHandler);
  get checked(): BuiltIn<Starts<WithBindings> & Ordered>;
  set checked(handler: BindingHandler);
  get checkedValue(): BuiltIn<Updates>;
  set checkedValue(handler: BindingHandler);
  get class(): BuiltIn<Updates>;
  set class(handler: BindingHandler);
  get click(): BuiltIn<Starts<WithContext>>;
  set click(handler: BindingHandler);
  get component(): BuiltIn<Starts<WithContext>>;
  set component(handler: BindingHandler);
  get css(): BuiltIn<Updates>;
  set css(handler: BindingHandler);
  get disable(): BuiltIn<Updates>;
  set disable(handler: BindingHandler);
  get enable(): BuiltIn<Updates>;
  set enable(handler: BindingHandler);
  get event(): BuiltIn<Starts<WithContext>>;
  set event(handler: BindingHandler);
  get foreach(): BuiltIn<Starts<WithContext>>;
  set foreach(handler: BindingHandler);
  get hasfocus(): BuiltIn<Starts<WithBindings> & Updates>;
  set hasfocus(handler: BindingHandler);
  get hasFocus(): BuiltIn<Starts<WithBindings> & Updates>;
  set hasFocus(handler: BindingHandler);
  get hidden(): BuiltIn<Updates>;
  set hidden(handler: BindingHandler);
  get html(): BuiltIn<Starts<[]> & Updates>;
  set html(handler: BindingHandler);
  get if(): BuiltIn<Starts<WithContext>>;
  set if(handler: BindingHandler);
  get ifnot(): BuiltIn<Starts<WithContext>>;
  set ifnot(handler: BindingHandler);
  get let(): BuiltIn<Starts<WithContext>>;
  set let(handler: BindingHandler);
  get options(): BuiltIn<Starts<[element: any]> & Updates<WithBindings>>;
  set options(handler: BindingHandler);
  get selectedOptions(): BuiltIn<Starts<WithBindings> & Updates & Ordered>;
  set selectedOptions(handler: BindingHandler);
  get style(): BuiltIn<Updates>;
  set style(handler: BindingHandler);
  get submit(): BuiltIn<Starts<WithContext>>;
  set submit(handler: BindingHandler);
  get template(): BuiltIn<Starts<WithValue> & Updates<WithContext>>;
  set template(handler: BindingHandler);
  get text(): BuiltIn<Starts<[]> & Updates>;
  set text(handler: BindingHandler);
  get textinput(): BuiltIn<Preprocesses>;
  set textinput(handler: BindingHandler);
  get textInput(): BuiltIn<Starts<WithBindings>>;
  set textInput(handler: BindingHandler);
  get uniqueName(): BuiltIn<Starts<WithValue>>;
  set uniqueName(handler: BindingHandler);
  get using(): BuiltIn<Starts<WithContext>>;
  set using(handler: BindingHandler);
  get value(): BuiltIn<Starts<WithBindings> & Updates<[]> & Ordered>;
  set value(handler: BindingHandler);
  get visible(): BuiltIn<Updates>;
  set visible(handler: BindingHandler);
  get with(): BuiltIn<Starts<WithContext>>;
  set with(handler: BindingHandler);
}

export declare let bindingHandlers: BindingHandlers;

/** Finds the handler for a binding's name. Replace it to make handlers up on demand. */
export declare function getBindingHandler(name: string): any;

export interface VirtualElementsAllowedBindings {
  [name: string]: boolean;
  component: boolean;
  foreach: boolean;
  if: boolean;
  ifnot: boolean;
  let: boolean;
  template: boolean;
  text: boolean;
  using: boolean;
  with: boolean;
}

export declare namespace virtualElements {
  let allowedBindings: VirtualElementsAllowedBindings;
  function childNodes(container: Node): Node[];
  function firstChild(container: Node): Node;
  function nextSibling(node: Node): Node;
  function emptyNode(container: Node): void;
  function prepend(container: Node, node: Node): void;
  function insertAfter(container: Node, node: Node, after?: Node | null): void;
  function setDomNodeChildren(container: Node, nodes?: ArrayLike<Node> | null): void;
}

export declare namespace selectExtensions {
  function readValue(element: Element): any;
  function writeValue(element: Element, value?: any, allowUnset?: boolean): void;
}

export {};
