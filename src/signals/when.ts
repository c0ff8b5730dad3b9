import { detached } from './context.js';
import { Effect } from './effect.js';
import { own } from './scope.js';
import type { Subscription } from './types.js';

type Truthy<T> = Exclude<T, false | 0 | '' | null | undefined>;

/** Waits until `predicate` is truthy, and then calls `callback` or resolves, once, with its result. */
export function when<T>(predicate: () => T): Promise<Truthy<T>>;
export function when<T, This = undefined>(
  predicate: (this: This) => T,
  callback: (this: This, value: Truthy<T>) => void,
  target?: This,
): Subscription;
export function when(
  predicate: () => unknown,
  callback?: (value: unknown) => void,
  target?: unknown,
): unknown {
  if (!callback) return new Promise((resolve) => when(predicate, resolve, target));
  const waiting: Effect = own(
    new Effect(() => {
      const value = predicate.call(target);
      if (!value) return;
      waiting.dispose();
      detached(() => callback.call(target, value));
    }),
  );
  waiting.start();
  return waiting;
}
