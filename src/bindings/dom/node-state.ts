import type { Disposable } from '../../signals/scope.js';
import type { Subscribable } from '../../signals/types.js';
import type { BindingContext, Completion } from '../core/context.js';

/** All that Knockon remembers about a node. Cleaning the node drops it. */
export class NodeState {
  /** What is disposed when the node is cleaned, in the order in which it was added. */
  declare owned: Disposable[] | undefined;
  /** The context that the node was bound in. */
  declare context: BindingContext | undefined;
  /** Whether the bindings in its markup have been applied. */
  declare bound: boolean;
  /** Its content, when an outer template has already made a `Template` of that. Only that class reads it. */
  declare template?: object;
  /** What handlers have stored with `domData`. */
  declare data?: Map<unknown, unknown>;
  /** The source of its binding events, and whether each has fired. */
  declare events?: Subscribable;
  declare childrenBound: boolean;
  declare descendantsBound?: boolean;
  /** Tracks when its content is completely bound. It is null once that has happened. */
  declare completion?: Completion | null;
  /** Whether the node itself decides when the bindings inside it end, so that they survive while it is detached. */
  declare keepsContent?: boolean;
  /** Set on a component's element whose children another binding makes. A component with no slot refuses that. */
  declare contentBinding?: { refuse(): void };
  /** On a component's node: what its template's bindings call with the slots that they add. */
  declare slotsAdded?: (slots: HTMLSlotElement[]) => void;

  constructor() {
    // Most nodes use only these four. The other fields are declared without a value, so they take no memory until set.
    this.owned = undefined;
    this.context = undefined;
    this.bound = false;
    this.childrenBound = false;
  }
}

// A property is several times quicker than a WeakMap, and `cloneNode` does not copy it either.
const STATE = /* @__PURE__ */ Symbol('knockon');

interface Stateful {
  [STATE]?: NodeState;
}

export function peekState(node: Node): NodeState | undefined {
  return (node as Stateful)[STATE];
}

export function stateOf(node: Node & Stateful): NodeState {
  node[STATE] ??= new NodeState();
  return node[STATE];
}

export function dropState(node: Node): void {
  (node as Stateful)[STATE] = undefined;
}

/** Disposes `disposable` when `node` is cleaned. */
export function ownByNode<T extends Disposable>(node: Node, disposable: T): T {
  const state = stateOf(node);
  const { owned } = state;
  // Short arrays are made at their exact size. A `push` reserves room for sixteen more, and few nodes own more than
  // two things.
  if (!owned) state.owned = [disposable];
  else if (owned.length === 1) state.owned = [owned[0], disposable];
  else owned.push(disposable);
  return disposable;
}

/** Values that handlers keep on a node until it is cleaned. */
export const domData = {
  get<T = unknown>(node: Node, key: unknown): T | undefined {
    return peekState(node)?.data?.get(key) as T | undefined;
  },

  set(node: Node, key: unknown, value: unknown): void {
    if (value === undefined) {
      peekState(node)?.data?.delete(key);
      return;
    }
    const state = stateOf(node);
    state.data ??= new Map();
    state.data.set(key, value);
  },

  /** Forgets the values and the bindings of `node`, without disposing anything. Says whether it had any. */
  clear(node: Node): boolean {
    const had = !!peekState(node);
    dropState(node);
    return had;
  },
};
