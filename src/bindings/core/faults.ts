// A binding that fails does not keep its neighbours from being bound: its error is held, and thrown at the end.

const held: unknown[] = [];
let depth = 0;
/** The errors that stand for several faults, each with the message that it was thrown with. */
const groups = /* @__PURE__ */ new WeakMap<object, string>();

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
  if (held.length === start) return result as T;
  const faults = withoutRepeats(held.splice(start));
  if (faults.length === 1) throw faults[0];
  const group = new AggregateError(faults, faults.join('\n'));
  groups.set(group, group.message);
  throw group;
}

/** The faults that `error` stands for. A group stays whole once something has added to its message. */
export function faultsIn(error: unknown): unknown[] {
  const group = error as AggregateError;
  return groups.has(group) && groups.get(group) === group.message ? group.errors : [error];
}

/** How many faults are being held. */
export function faultCount(): number {
  return held.length;
}

/** Takes back the faults that have been held since there were `count`. */
export function takeFaults(count: number): unknown[] {
  return withoutRepeats(held.splice(count));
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
