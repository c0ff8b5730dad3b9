import { current, detached } from '../../signals/context.js';
import { rethrow } from '../../signals/errors.js';
import { pageJQuery } from './jquery.js';
import { dropState, ownByNode, peekState } from './node-state.js';

/** The tree walker's filter for the nodes that can be bound. */
export const SHOW_ELEMENTS_AND_COMMENTS = 0x81;

class DisposeCallback {
  constructor(
    readonly node: Node,
    readonly callback: (node: never) => void,
  ) {}

  dispose(): void {
    callbacksRun++;
    this.callback(this.node as never);
  }
}

/** Counts calls of other people's code, which may have moved nodes. */
let callbacksRun = 0;

function cleanJQueryData(node: Node): void {
  pageJQuery()?.cleanData?.([node]);
}

function cleanOne(node: Node, external: boolean, errors: unknown[]): void {
  const state = peekState(node);
  if (state) {
    const { owned } = state;
    state.owned = undefined;
    for (const disposable of owned ?? []) {
      try {
        disposable.dispose();
      } catch (error) {
        errors.push(error);
      }
    }
    dropState(node);
  }
  if (external) domNodeDisposal.cleanExternalData(node);
}

function cleanTree(root: Node): void {
  const errors: unknown[] = [];
  const external = domNodeDisposal.cleanExternalData !== cleanJQueryData || !!pageJQuery();
  cleanOne(root, external, errors);
  if (root.firstChild) {
    const nodes: Node[] = [];
    const walker = (root.ownerDocument ?? (root as Document)).createTreeWalker(
      root,
      SHOW_ELEMENTS_AND_COMMENTS,
    );
    for (let node; (node = walker.nextNode());) if (external || peekState(node)) nodes.push(node);
    const before = callbacksRun;
    // A callback may rescue a descendant by moving it elsewhere.
    for (const node of nodes)
      if (callbacksRun === before || root.contains(node)) cleanOne(node, external, errors);
  }
  if (errors.length) rethrow(errors);
}

/** Ends the bindings and components of `node` and of all that is in it, and calls their dispose callbacks. */
export function cleanNode<T extends Node>(node: T): T {
  const type = node.nodeType;
  if (type !== 1 && type !== 8 && type !== 9 && type !== 11) return node;
  if (current.observer || current.owner) detached(() => cleanTree(node));
  else cleanTree(node);
  return node;
}

/** Cleans `node` and takes it out of the document. */
export function removeNode(node: Node): void {
  try {
    cleanNode(node);
  } finally {
    node.parentNode?.removeChild(node);
  }
}

export const domNodeDisposal = {
  /** Calls `callback` when `node` is cleaned, as it is when a binding removes it. */
  addDisposeCallback<T extends Node>(node: T, callback: (node: T) => void): void {
    if (typeof callback !== 'function') throw new TypeError('Callback must be a function');
    ownByNode(node, new DisposeCallback(node, callback));
  },

  removeDisposeCallback<T extends Node>(node: T, callback: (node: T) => void): void {
    const owned = peekState(node)?.owned ?? [];
    const index = owned.findIndex((each) => each instanceof DisposeCallback && each.callback === callback);
    if (index >= 0) owned.splice(index, 1);
  },

  cleanNode,
  removeNode,

  /** Clears what other libraries keep for a cleaned node; by default, jQuery's data and handlers. */
  cleanExternalData: cleanJQueryData,
};
