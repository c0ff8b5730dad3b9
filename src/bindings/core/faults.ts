// A binding that fails does not keep its neighbours from being bound: its error is held, and thrown at the end.
import { rethrow } from '../../signals/errors.js';

const held: unknown[] = [];
let depth = 0;

/** One of each group of errors that would read the same. */
function withoutRepeats(errors: unknown[]): unknown[] {
  return [...new Map(errors.map((error) => [String(error), error])).values()];
}

/** Calls `work`, and then throws what went wrong in it. A fault that every row repeats is thrown once. */
export function collectFaults<T>(work: () => T): T {
  const start = held.length;
  let result: T | undefined;
  depth++;
  try {
    result = work();
  } catch (error) {
    held.push(error);
  }
  depth--;
  if (held.length > start) rethrow(withoutRepeats(held.splice(start)));
  return result as T;
}

export function reportFault(error: unknown): void {
  if (!depth) throw error;
  held.push(error);
}

/** Calls `work`, and holds its error back, so that what follows it is still done. */
export function holdFault(work: () => unknown): void {
  try {
    work();
  } catch (error) {
    reportFault(error);
  }
}
