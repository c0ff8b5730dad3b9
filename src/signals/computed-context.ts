import { current } from './context.js';
import { EVALUATED, PURE } from './flags.js';
import { isComputed, isSubscribable } from './checks.js';
import { track } from './observable.js';
import { dependenciesOf } from './observer.js';
import type { Subscribable } from './types.js';

/** Facts about the computed or effect that is running. Outside one, each is undefined. */
export const computedContext = {
  /** Whether this is its first run; undefined in a pure computed. */
  isInitial(): boolean | undefined {
    const { observer } = current;
    return observer && !(observer.flags & PURE) ? !(observer.flags & EVALUATED) : undefined;
  },

  /** What it has read so far in this run. */
  getDependencies(): Subscribable[] | undefined {
    return current.observer && (dependenciesOf(current.observer) as Subscribable[]);
  },

  getDependenciesCount(): number | undefined {
    return current.observer && dependenciesOf(current.observer).length;
  },

  /** Makes it depend on a subscribable. */
  registerDependency(subscribable: Subscribable): void {
    if (!isSubscribable(subscribable))
      throw new TypeError('Only subscribable things can act as dependencies');
    if (isComputed(subscribable)) subscribable();
    else track(subscribable);
  },
};
