import { pureComputed } from './computed.js';
import { unscoped } from './scope.js';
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
  const condition = unscoped(() => pureComputed(predicate, target)).extend({ notify: 'always' });
  const waiting: Subscription = condition.subscribe((value) => {
    if (!value) return;
    waiting.dispose();
    callback.call(target, value);
  });
  // The first result takes the path of the later ones, so under `deferUpdates` it waits as they do.
  condition.notifySubscribers(condition.peek());
  return waiting;
}
