import { detached } from '../../signals/context.js';
import type { Subscription } from '../../signals/types.js';
import { COMPLETION } from '../core/context-keys.js';
import { derive, type BindingContext } from '../core/context.js';
import { stateOf } from '../dom/node-state.js';
import { expectContent, notifyBindingEvent, onBindingEvent, type BindingEventName } from './completion.js';

/** Tells when the content of a node has been bound. */
export const bindingEvent = {
  childrenComplete: 'childrenComplete' as const,
  descendantsComplete: 'descendantsComplete' as const,

  subscribe<This = undefined>(
    node: Node,
    event: BindingEventName,
    callback: (this: This, node: Node) => void,
    target?: This,
    options?: { notifyImmediately?: boolean },
  ): Subscription {
    const state = stateOf(node);
    const fired = event === 'childrenComplete' ? state.childrenBound : state.descendantsBound;
    if (options?.notifyImmediately && fired) detached(() => callback.call(target as This, node));
    return onBindingEvent(node, event, callback, target);
  },

  notify: notifyBindingEvent,

  /** Says that the content of `node` may come later. Bind that content in the context that this returns. */
  startPossiblyAsyncContentBinding(node: Node, context: BindingContext): BindingContext {
    const completion = expectContent(node, context);
    if (context[COMPLETION] === completion) return context;
    return derive(context, (inner) => {
      inner[COMPLETION] = completion;
    });
  },
};
