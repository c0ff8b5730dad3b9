import { current, detached, within } from './context.js';
import { attemptEach } from './errors.js';

export interface Disposable {
  dispose(): void;
}

/** Ends an effect or a scope. Call it, or call its `dispose` as on any subscription. */
export interface Disposer extends Disposable {
  (): void;
}

export interface Owner {
  owned?: Disposable[];
  /** Puts the owner's name on an error. The function does not refer to the owner, so keeping it leaks nothing. */
  blame?: (error: unknown) => unknown;
}

export function disposerOf(target: Disposable): Disposer {
  const dispose = (): void => target.dispose();
  dispose.dispose = dispose;
  return dispose;
}

/** Hands `disposable` to the running scope or effect, if there is one. */
export function own<T extends Disposable>(disposable: T, owner = current.owner): T {
  if (owner) {
    owner.owned ??= [];
    owner.owned.push(disposable);
  }
  return disposable;
}

/** Disposes all that `owner` owns, newest first, even if some of it throws. */
export function release(owner: Owner): void {
  const { owned } = owner;
  if (owned === undefined) return;
  owner.owned = undefined;
  detached(() => attemptEach(owned.reverse(), (disposable) => disposable.dispose()));
}

/** Runs `callback`, and returns what disposes every computed, effect, subscription and scope it created. */
export function scope(callback: () => void): Disposer {
  const owner: Owner = {};
  const dispose = own(disposerOf({ dispose: () => release(owner) }));
  try {
    within(current.observer, owner, callback);
  } catch (error) {
    dispose();
    throw error;
  }
  return dispose;
}

/** Calls `cleanup` when the running scope is disposed, or the running effect ends or runs again. */
export function onDispose(cleanup: () => void): void {
  own({ dispose: cleanup });
}

/** Runs `callback` outside the current scope, for things that are to outlive it. */
export function unscoped<T>(callback: () => T): T {
  return within(current.observer, undefined, callback);
}
