// Binding contexts, and the functions that bind nodes to them and clean them again.
import type {
  BindingContext as CoreContext,
  ChildContextOptions,
  ExtendContext,
} from '../../bindings/core/context.js';
import type { Observable, Subscription } from './observables.js';
import type { Declared } from './parts.js';

export type BindingContextExtendCallback<T = any> = {
  extend(context: BindingContext<T>, parent: any, data: T): void;
}['extend'];

export interface BindingChildContextOptions<T = any> {
  as?: string;
  extend?: BindingContextExtendCallback<T>;
  noChildContext?: boolean;
  exportDependencies?: boolean;
}

interface Variables<T> {
  [variable: string]: any;
  ko?: any;
  $data: T;
  $rawData: T | Observable<T>;
  $parent: any;
  $parents: any[];
  $root: any;
  $component?: any;
  $index: Observable<number> | undefined;
  $parentContext: BindingContext | undefined;
  extend(
    variables: (context: BindingContext<T>) => object | undefined,
    options?: { exportDependencies?: boolean },
  ): BindingContext<T>;
  extend(variables?: object | null, options?: { exportDependencies?: boolean }): BindingContext<T>;
  createChildContext<Child = any>(
    data: any,
    aliasOrOptions?: string | BindingChildContextOptions<Child> | null,
    extend?: BindingContextExtendCallback<Child>,
  ): BindingContext<Child>;
  createChildContext<Child = any>(
    data: any,
    aliasOrOptions?: string | ChildContextOptions | null,
    extend?: ExtendContext,
  ): BindingContext<Child>;
}

/** The rest of a context of `knockon`, which its functions ask for. */
type Internals = Omit<Declared<CoreContext>, keyof Declared<Variables<unknown>>>;

export interface BindingContext<T = any> extends Variables<T>, Internals {}

export declare let bindingContext: { new (...args: any[]): BindingContext; prototype: BindingContext };

export type BindingAccessors = { [name: string]: Function };

type BindingResult = {
  shouldBindDescendants: boolean;
  bindingContextForDescendants: BindingContext | undefined;
};

type Given<Bindings> = Bindings | ((context: BindingContext, node: Node) => Bindings) | null | undefined;

export declare function applyBindings<T = any>(
  viewModel?: T | BindingContext<T>,
  root?: Node | null,
  extend?: BindingContextExtendCallback<T>,
): void;
export declare function applyBindingsToDescendants<T = any>(
  viewModel: T | BindingContext<T>,
  container?: Node,
): void;
export declare function applyBindingsToNode<T = any>(
  node: Node,
  bindings: Given<object>,
  viewModel?: T | BindingContext<T>,
): BindingResult;
export declare function applyBindingAccessorsToNode<T = any>(
  node: Node,
  bindings: Given<BindingAccessors>,
  viewModel?: T | BindingContext<T>,
): BindingResult;

export declare function dataFor<T = any>(node: Node | null | undefined): T;
export declare function contextFor<T = any>(node: Node | null | undefined): BindingContext<T>;

export declare function cleanNode<Given extends Node>(node: Given): Given;
export declare function removeNode(node: Node): void;

type BindingEventName = 'childrenComplete' | 'descendantsComplete';

export declare namespace bindingEvent {
  const childrenComplete: 'childrenComplete';
  const descendantsComplete: 'descendantsComplete';
  function subscribe<This = any>(
    node: Node,
    event: BindingEventName,
    callback: (this: This, node: Node) => void,
    target?: This,
    options?: { notifyImmediately?: boolean },
  ): Subscription;
  function notify(node: Node, event: BindingEventName): void;
  function startPossiblyAsyncContentBinding(node: Node, context: CoreContext<any>): BindingContext;
}

export {};
