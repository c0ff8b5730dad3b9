import { detached } from '../../signals/context.js';
import { subscribable } from '../../signals/subscribable.js';
import type { Subscription } from '../../signals/types.js';
import { COMPLETION } from '../core/context-keys.js';
import type { BindingContext, Completion } from '../core/context.js';
import { ownByNode, peekState, stateOf } from '../dom/node-state.js';

export type BindingEventName = 'childrenComplete' | 'descendantsComplete';

class NodeCompletion implements Completion {
  #waitingFor = 0;
  #childrenBound = false;
  #ended = false;
  readonly #node: Node;
  readonly #outer: Completion | undefined;

  constructor(node: Node, outer: Completion | undefined) {
    this.#node = node;
    this.#outer = outer;
    outer?.hold();
  }

  childrenComplete(): void {
    this.#childrenBound = true;
    this.#check();
  }

  hold(): void {
    this.#waitingFor++;
  }

  release(): void {
    this.#waitingFor--;
    this.#check();
  }

  dispose(): void {
    if (this.#end()) this.#outer?.release();
  }

  /** Ends the wait, and says whether it was still going on. */
  #end(): boolean {
    if (this.#ended) return false;
    const state = peekState(this.#node);
    if (state) {
      state.completion = null;
      state.owned = state.owned?.filter((each) => each !== this);
    }
    this.#ended = true;
    return true;
  }

  #check(): void {
    if (!this.#childrenBound || this.#waitingFor || !this.#end()) return;
    try {
      notifyBindingEvent(this.#node, 'descendantsComplete');
    } finally {
      this.#outer?.release();
    }
  }
}

/** Notes that the content of `node` may come later, for the content around it to wait for. */
export function expectContent(node: Node, context: BindingContext | undefined): Completion {
  const state = stateOf(node);
  state.completion ??= ownByNode(node, new NodeCompletion(node, context?.[COMPLETION]));
  return state.completion;
}

export function notifyBindingEvent(node: Node, event: BindingEventName): void {
  const state = peekState(node);
  if (!state) return;
  if (event === 'childrenComplete') state.childrenBound = true;
  else state.descendantsBound = true;
  state.events?.notifySubscribers(node, event);
  if (event !== 'childrenComplete') return;
  if (state.completion) state.completion.childrenComplete();
  else if (state.completion === undefined && state.events?.getSubscriptionsCount('descendantsComplete')) {
    throw new Error('descendantsComplete event not supported for bindings on this node');
  }
}

/** Calls `callback` each time that `event` happens to `node`. */
export function onBindingEvent<This>(
  node: Node,
  event: BindingEventName,
  callback: (this: This, node: Node) => void,
  target?: This,
): Subscription {
  const state = stateOf(node);
  return detached(() => {
    state.events ??= new subscribable();
    return state.events.subscribe(callback, target as This, event);
  });
}
