import { ComputedNode } from '../../signals/computed-node.js';
import { Effect } from '../../signals/effect.js';
import type { Disposable } from '../../signals/scope.js';
import { Subscription } from '../../signals/subscription.js';

type Blame = (error: unknown) => unknown;

function blaming<Args extends unknown[]>(work: (...args: Args) => unknown, blame: Blame): typeof work {
  return function (this: unknown, ...args) {
    try {
      return work.apply(this, args);
    } catch (error) {
      throw blame(error);
    }
  };
}

/**
 * Passes the later errors of a view model's subscriptions, computeds and effects through `blame`. They are thrown
 * at whoever writes, who may know nothing of the component. A pure computed has a reader to throw at.
 */
export function nameFaults(owned: readonly Disposable[], blame: Blame): void {
  for (const node of owned) {
    if (node instanceof Effect) node.callback = blaming(node.callback, blame);
    else if (node instanceof Subscription) node.callback &&= blaming(node.callback, blame);
    else if (node instanceof ComputedNode && !node.definition.pure)
      node.definition.read = blaming(node.definition.read, blame);
  }
}
