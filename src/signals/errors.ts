import { options } from './options.js';

/** Throws what was collected while other work was allowed to finish. */
export function rethrow(errors: unknown[] | undefined): void {
  if (errors !== undefined)
    throw errors.length > 1 ? new AggregateError(errors, errors.join('\n')) : errors[0];
}

/** Calls `action` for every item, even if it throws for some. */
export function attemptEach<T>(items: Iterable<T>, action: (item: T) => unknown): void {
  let errors: unknown[] | undefined;
  for (const item of items) {
    try {
      action(item);
    } catch (error) {
      (errors ??= []).push(error);
    }
  }
  rethrow(errors);
}

/** `setTimeout` for work with no caller to throw to: `options.onError` hears of a failure first. */
export function later(callback: () => void, delay?: number): ReturnType<typeof setTimeout> {
  return setTimeout(() => {
    try {
      callback();
    } catch (error) {
      options.onError?.(error);
      throw error;
    }
  }, delay);
}

/** Throws `error` on a stack of its own, so that the current work goes on. */
export function throwLater(error: unknown): void {
  later(() => {
    throw error;
  });
}
