import { current, detached } from '../../signals/context.js';
import { rethrow } from '../../signals/errors.js';
import { hooks } from '../core/hooks.js';
import { pageJQuery } from './jquery.js';
import { dropState, ownByNode, peekState } from './node-state.js';

/** `NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_COMMENT`, written out because Node.js has no `NodeFilter`. */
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

/** Counts the dispose callbacks that have run. They are the application's code, and may have moved nodes. */
let callbacksRun = 0;

function cleanJQueryData(node: Node): void {
  pageJQuery()?.cleanData?.([node]);
}

function cleanOne(node: Node, cleansExternal: boolean, errors: unknown[]): void {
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
  if (cleansExternal) domNodeDisposal.cleanExternalData(node);
}

function cleanTree(root: Node): void {
  const errors: unknown[] = [];
  const cleansExternal = domNodeDisposal.cleanExternalData !== cleanJQueryData || !!pageJQuery();
  cleanOne(root, cleansExternal, errors);
  if (root.firstChild) {
    const nodes: Node[] = [];
    const walker = (root.ownerDocument ?? (root as Document)).createTreeWalker(
      root,
      SHOW_ELEMENTS_AND_COMMENTS,
    );
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      if (cleansExternal || peekState(node)) nodes.push(node);
    }
    const before = callbacksRun;
    // A callback may rescue a descendant by moving it elsewhere.
    for (const node of nodes) {
      if (callbacksRun === before || root.contains(node)) cleanOne(node, cleansExternal, errors);
    }
  }
  if (errors.length) rethrow(errors);
}

function isCleanable({ nodeType }: Node): boolean {
  return (
    nodeType === Node.ELEMENT_NODE ||
    nodeType === Node.COMMENT_NODE ||
    nodeType === Node.DOCUMENT_NODE ||
    nodeType === Node.DOCUMENT_FRAGMENT_NODE
  );
}

/** Ends the bindings and components of `node` and of all that is in it, and calls their dispose callbacks. */
export function cleanNode<T extends Node>(node: T): T {
  if (!isCleanable(node)) return node;
  if (current.observer || current.owner) detached(() => cleanTree(node));
  else cleanTree(node);
  return node;
}

/** The method of a node that may stay for a while, to be animated. It returns true if the node will remove itself. */
export const LINGER = /* @__PURE__ */ Symbol();

export interface Lingering {
  [LINGER]?: () => boolean;
}

/** Takes a cleaned node out of the document. */
export function detach(node: Node & Lingering): void {
  if (!node[LINGER]?.()) node.parentNode?.removeChild(node);
}

/** Cleans `node` and takes it out of the document. */
export function removeNode(node: Node): void {
  try {
    (hooks.replaced?.cleanNode ?? cleanNode)(node);
  } finally {
    detach(node);
  }
}

/** Removes a node for a binding, by whatever `ko.removeNode` is now. */
export function discardNode(node: Node): void {
  (hooks.replaced?.removeNode ?? removeNode)(node);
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
