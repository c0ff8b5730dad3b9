import { nodeOf } from './source.js';

/** One call of a mutator, as `splice` would have been called for it. */
export interface Splice {
  start: number;
  deleteCount: number;
  items: unknown[];
  /** For a splice that is only expected of a replaced method: whether the array is as it would have left it. */
  cameTrue?(): boolean;
}

/** The log links forwards only, so the entries that every reader has passed are garbage-collected. */
interface Entry {
  splice?: Splice;
  /** The array's version before the splice was announced. */
  version?: number;
  next?: Entry;
}

const lastEntries = /* @__PURE__ */ new WeakMap<object, Entry>();

/** Notes a splice of an observable array that is about to be announced. */
export function logSplice(array: object, splice: Splice): void {
  const last = lastEntries.get(array);
  if (!last) return;
  const { version } = nodeOf(array);
  if (last.version === version && last.splice?.cameTrue && splice.cameTrue) {
    // The replaced method has passed the call back to the observable.
    last.splice = splice;
    return;
  }
  last.next = { splice, version };
  lastEntries.set(array, last.next);
}

/**
 * Takes back the latest splice if it has not been announced. An observable that stands for another may hear of several
 * changes as one, and that splice would pass for all of them.
 */
export function dropUnannounced(array: object): void {
  const last = lastEntries.get(array);
  if (last && last.version === nodeOf(array).version) last.splice = undefined;
}

/**
 * Returns a function that lists the splices made to `array` since its last call, so that a list can follow a
 * push without comparing all its rows. It returns nothing if there were changes of another kind.
 */
export function followSplices(array: object): () => Splice[] | undefined {
  const node = nodeOf(array);
  let { version } = node;
  let entry = lastEntries.get(array) ?? {};
  lastEntries.set(array, entry);
  return () => {
    const splices: (Splice | undefined)[] = [];
    while (entry.next) {
      entry = entry.next;
      splices.push(entry.splice?.cameTrue?.() === false ? undefined : entry.splice);
    }
    const changes = node.version - version;
    version = node.version;
    return changes === splices.length && splices.every((splice) => splice !== undefined)
      ? splices
      : undefined;
  };
}
