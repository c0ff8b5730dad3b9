import { nodeOf } from '../source.js';
import { tasks } from '../tasks.js';

/** Fires in a microtask. Each change goes to the back of the queue, behind the changes that caused it. */
export function defer(fire: () => void): () => void {
  let handle = 0;
  return () => {
    tasks.cancel(handle);
    handle = tasks.schedule(fire);
  };
}

export function deferred(target: object, option: unknown): void {
  if (option !== true) throw new TypeError("The 'deferred' extender only accepts the value 'true'.");
  nodeOf(target).limit(defer);
}
