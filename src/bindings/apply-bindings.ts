import { itemBinders, type BindItem, type ItemBinder } from '../model/item-binding.js';
import { detached } from '../signals/context.js';
import { options } from '../signals/options.js';
import { orderBindings, runHandlers } from './apply/run-handlers.js';
import { bindChildren, bindOwn, bindTree } from './apply/walk.js';
import { LIVE } from './core/context-keys.js';
import { refresh, toContext, type BindingContext, type ExtendContext } from './core/context.js';
import { collectFaults } from './core/faults.js';
import type { Accessors } from './core/handler.js';
import { installBuiltInHandlers } from './core/hooks.js';
import { isInserted } from './dom/inserted.js';
import { peekState, stateOf } from './dom/node-state.js';
import { getBindingHandler } from './handlers/index.js';
import { accessorsForValues, followAccessors, type GivenBindings } from './parsing/find-bindings.js';
import { ItemView, type ItemSource } from './templating/bound-item.js';
import { Template } from './templating/template.js';

/** This engine, as lists use it for their `<template>` children. @internal */
export const itemBinder: ItemBinder = {
  contextOf: contextFor,
  isData: isInserted,
  startsAlone: () => options.autoStart !== false,
  prepare: (nodes) => prepareItems(nodes, { mayWait: true }),
};

/** Runs `work`, which binds something, apart from whatever computed or scope is running. */
export function binding<T>(work: () => T): T {
  installBuiltInHandlers(getBindingHandler);
  itemBinders().add(itemBinder);
  return detached(() => collectFaults(work));
}

/** Prepares markup to be bound for each item, below `outer` or else the context of the element that shows it. @internal */
export function prepareItems(
  nodes: Iterable<Node>,
  { outer, mayWait = false }: { outer?: BindingContext; mayWait?: boolean },
): BindItem {
  const template = new Template(nodes);
  const source: ItemSource = {
    render: (parent, before, context) => binding(() => template.render(parent, before, context)),
    outerOf: (host) => outer ?? contextFor(host),
    mayWait,
  };
  return (item, index, host) => new ItemView(source, item, index, host);
}

/** Whether `node` can have bindings of its own: it is an element, or a comment that may start a block. */
function canHaveBindings(node: Node): boolean {
  return node.nodeType === Node.ELEMENT_NODE || node.nodeType === Node.COMMENT_NODE;
}

function isRoot(node: Node | null | undefined): node is Node {
  return !!node?.nodeType && (canHaveBindings(node) || node.nodeType === Node.DOCUMENT_FRAGMENT_NODE);
}

/** Binds `root`, or the body, and all that is in it, to a view model or a context. */
export function applyBindings(
  viewModel?: unknown,
  ...rest: [root?: Node | null, extend?: ExtendContext]
): void {
  const [root, extend] = rest.length ? rest : [document.body];
  if (!rest.length && !root) {
    throw new Error('ko.applyBindings: could not find document.body; has the document been loaded?');
  }
  if (!isRoot(root)) {
    throw new TypeError(
      'ko.applyBindings: first parameter should be your view model; second parameter should be a DOM node',
    );
  }
  const bind = root.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? bindChildren : bindTree;
  binding(() => bind(root, toContext(viewModel, extend)));
}

/** Binds what is in `container`, as a handler that controls its descendants does. */
export function applyBindingsToDescendants(viewModel: unknown, container: Node): void {
  if (isRoot(container)) binding(() => bindChildren(container, toContext(viewModel)));
}

export interface BindingResult {
  shouldBindDescendants: boolean;
  bindingContextForDescendants: BindingContext | undefined;
}

function bindGiven(
  node: Node,
  viewModel: unknown,
  find?: (context: BindingContext) => Accessors | undefined,
): BindingResult {
  return binding(() => {
    const context = toContext(viewModel);
    let inner: BindingContext | undefined;
    if (!find) inner = bindOwn(node, context);
    else {
      const state = stateOf(node);
      if (!state.bound) state.context = context;
      const accessors = find(context) ?? {};
      inner = runHandlers(node, context, accessors, orderBindings(Object.keys(accessors)));
    }
    return { shouldBindDescendants: !!inner, bindingContextForDescendants: inner };
  });
}

/** Applies bindings to one node, as functions that give their values. Given none, it applies those in its markup. */
export function applyBindingAccessorsToNode(
  node: Node,
  bindings: GivenBindings<Accessors>,
  viewModel?: unknown,
): BindingResult {
  if (!bindings) return bindGiven(node, viewModel);
  return bindGiven(node, viewModel, (context) =>
    typeof bindings === 'function' ? followAccessors(() => bindings(context, node), context) : bindings,
  );
}

/** Applies bindings to one node, as values. Given none, it applies those in its markup. */
export function applyBindingsToNode(
  node: Node,
  bindings: GivenBindings<Record<string, unknown>>,
  viewModel?: unknown,
): BindingResult {
  if (!bindings) return bindGiven(node, viewModel);
  return bindGiven(node, viewModel, (context) => {
    if (typeof bindings === 'function') {
      return accessorsForValues(() => {
        // Reading this makes the bindings run again when the context changes.
        context[LIVE]?.();
        return bindings(context, node);
      });
    }
    return Object.fromEntries(Object.entries(bindings).map(([key, value]) => [key, () => value]));
  });
}

/** The context that an element or a block was bound in. */
export function contextFor<Data = unknown>(node: Node | null | undefined): BindingContext<Data> | undefined {
  if (!node?.nodeType || !canHaveBindings(node)) return undefined;
  const context = peekState(node)?.context;
  if (context) refresh(context);
  return context as BindingContext<Data> | undefined;
}

/** The `$data` that an element or a block was bound to. */
export function dataFor<Data = unknown>(node: Node | null | undefined): Data | undefined {
  return contextFor<Data>(node)?.$data;
}
