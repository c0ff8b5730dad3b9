import type { BindingContext } from './context.js';

export type Accessor<T = unknown> = () => T;
export type Accessors = Record<string, Accessor>;

/** All the bindings of a node. Reading one makes it a dependency. */
export interface AllBindings {
  (): Record<string, unknown>;
  get<T = unknown>(key: string): T | undefined;
  has(key: string): boolean;
}

export interface BindingHandler<Value = unknown, Target extends Node = HTMLElement> {
  /** Called once. It returns `{ controlsDescendantBindings: true }` if it sees to the node's content itself. */
  init?(
    element: Target,
    valueAccessor: Accessor<Value>,
    allBindings: AllBindings,
    viewModel: unknown,
    context: BindingContext,
  ): unknown;
  /** Called after `init`, and again whenever an observable that it read changes. */
  update?(
    element: Target,
    valueAccessor: Accessor<Value>,
    allBindings: AllBindings,
    viewModel: unknown,
    context: BindingContext,
  ): unknown;
  /** Bindings that go first when they are on the same node. */
  after?: readonly string[];
  /** Rewrites the binding's text before it is parsed. Returning nothing drops the binding. */
  preprocess?(
    value: string | undefined,
    key: string,
    addBinding: (key: string, value: string) => void,
  ): unknown;
  /** Takes the node's content as a template, which an outer template can then prepare once. @internal */
  keepsTemplate?: boolean;
}

/** Any handler, whatever it takes. */
export type AnyHandler = BindingHandler<never, never>;

export const CONTROLS_DESCENDANTS = { controlsDescendantBindings: true } as const;

/** The bindings that may stand in a `<!-- ko -->` comment. */
export const allowedBindings: Record<string, boolean> = {
  component: true,
  foreach: true,
  if: true,
  ifnot: true,
  let: true,
  template: true,
  text: true,
  using: true,
  with: true,
};

/** The bindings that can write to a plain property. A string is the name that the handler knows it by. */
export const twoWayBindings: Record<string, boolean | string> = {
  checked: true,
  hasFocus: 'hasfocus',
  hasfocus: true,
  selectedOptions: true,
  textInput: true,
  value: true,
};

/** The `init` and `update` functions that are ours, and so are known to leave other nodes alone. */
export const builtIn = /* @__PURE__ */ new WeakSet<object>();

export function isBuiltIn({ init, update }: AnyHandler): boolean {
  return (!init || builtIn.has(init)) && (!update || builtIn.has(update));
}
