import { current } from '../../signals/context.js';
import { attemptEach } from '../../signals/errors.js';
import { batch } from '../../signals/graph.js';

/** The computeds that `create` callbacks have made since the outermost call began. */
let waiting: typeof current.postponed;

/** Runs a whole mapping. The outermost one then starts the computeds that wait, and notifies once. */
export function inSession<T>(callback: () => T): T {
  if (waiting) return callback();
  return batch(() => {
    const computeds: NonNullable<typeof waiting> = [];
    waiting = computeds;
    let result;
    try {
      result = callback();
    } finally {
      waiting = undefined;
    }
    attemptEach(computeds, (node) => node.update());
    return result;
  });
}

/** Holds back the computeds that `callback` makes, since they may read what has yet to be mapped. */
export function postponingComputeds<T>(callback: () => T): T {
  const outer = current.postponed;
  current.postponed = waiting;
  try {
    return callback();
  } finally {
    current.postponed = outer;
  }
}
