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
      errors ??= [];
      errors.push(error);
    }
  }
  rethrow(errors);
}

function showAsUncaught(error: unknown): void {
  // Node and the imitations of the DOM that run in it have no `reportError`.
  if (typeof globalThis.reportError === 'function') globalThis.reportError(error);
  else setTimeout(() => raise(error), 0);
}

/**
 * The one path for an error that has no caller to be thrown at. `options.onError` hears of it, and then `show` puts
 * it before the page, by default as an uncaught error.
 */
export function reportUnhandled(error: unknown, show: (error: unknown) => void = showAsUncaught): void {
  try {
    options.onError?.(error);
  } catch (failure) {
    // A broken handler must neither hide the error nor stop the work that reported it.
    setTimeout(() => raise(failure), 0);
  }
  show(error);
}

/** `throw`, as a function. */
export function raise(error: unknown): never {
  throw error;
}

/** Does work that the browser or Lit has called for. Its error is reported, and then thrown on to them. */
export function reportingErrors<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    reportUnhandled(error, () => undefined);
    throw error;
  }
}

/** `setTimeout` for work with no caller to throw to: `options.onError` hears of a failure first. */
export function later(callback: () => void, delay = 0): ReturnType<typeof setTimeout> {
  return setTimeout(() => reportingErrors(callback), delay);
}

/** Throws `error` on a stack of its own, so that the current work goes on. */
export function throwLater(error: unknown): void {
  later(() => raise(error));
}
