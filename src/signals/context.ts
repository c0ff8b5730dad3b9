import type { Observer } from './observer.js';
import type { Owner } from './scope.js';

/** What is running now. */
export const current: {
  /** The node that reads become dependencies of. */
  observer: Observer | undefined;
  /** The scope that new computeds, effects and subscriptions belong to. */
  owner: Owner | undefined;
  /** While this is set, new computeds go here instead of running. Whoever set it starts them. */
  postponed?: { update(): void }[];
} = { observer: undefined, owner: undefined };

/** Calls `callback` with another observer and owner. */
export function within<T>(observer: Observer | undefined, owner: Owner | undefined, callback: () => T): T {
  const { observer: outerObserver, owner: outerOwner } = current;
  current.observer = observer;
  current.owner = owner;
  try {
    return callback();
  } finally {
    current.observer = outerObserver;
    current.owner = outerOwner;
  }
}

/** Calls `callback` so that what it reads is no dependency, and what it creates belongs to no scope. */
export function detached<T>(callback: () => T): T {
  return within(undefined, undefined, callback);
}

/** Calls `callback` without making what it reads a dependency of the running computed or effect. */
export function ignoreDependencies<T, This = undefined, Args extends unknown[] = []>(
  callback: (this: This, ...args: Args) => T,
  target?: This,
  args?: Args,
): T {
  return within(undefined, current.owner, () => callback.apply(target as This, args as Args));
}
