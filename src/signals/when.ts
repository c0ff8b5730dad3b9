import { pureComputed } from './computed.js';
import { detached } from './context.js';
import { options } from './options.js';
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
  const check = (value: unknown): void => {
    if (!value) return;
    waiting.dispose();
    callback.call(target, value);
  };
  const waiting: Subscription = condition.subscribe(check);
  // Under `deferUpdates` the first result waits as the later ones do. An open batch does not hold it back.
  if (options.deferUpdates) condition.notifySubscribers(condition.peek());
  else detached(() => check(condition.peek()));
  return waiting;
}
