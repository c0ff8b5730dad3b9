import { isComputed, isObservable } from '../../signals/checks.js';
import { ignoreDependencies } from '../../signals/context.js';
import type { ReadonlyObservable } from '../../signals/types.js';
import { apply, capture, checkModel, CONTENT, partsOf, type Parts, type State } from './state.js';

export interface RestoreOptions {
  /** The fields that stay as they are: names, dotted paths or the observables themselves. */
  keep?: string | readonly (string | ReadonlyObservable)[];
}

export interface Snapshot {
  /** Puts the noted values back, into the same observables and rows. It can be called again and again. */
  restore(options?: RestoreOptions): void;
}

/** What is left of `saved` to restore, when the fields in `keep` stay as they are. */
function without(saved: State, model: object, keep: (string | ReadonlyObservable)[]): State {
  const state = new Map(saved);

  /** Leaves `field` and all in it unrestored. The nodes in `trail` lead to it, and a row may refer back to them. */
  function spare(field: unknown, trail: unknown[]): void {
    for (const node of capture(field, (node) => trail.includes(node)).keys()) state.delete(node);
  }

  /** Follows `path` through the model as it was and as it is. Returns false if it names nothing. */
  function follow(before: unknown, now: unknown, path: string[], above: unknown[]): boolean {
    const [key, ...rest] = path;
    const trail = [...above, now];
    const old = saved.get(before);
    const parts = partsOf(now);
    // A path cannot be checked beyond an empty field.
    if (!old || !parts) return before == null || now == null || isComputed(now);
    if (isObservable(now)) return follow(old.get(CONTENT), parts.get(CONTENT), path, trail);
    if (Array.isArray(now) && !/^\d+$/.test(key)) {
      // The path is for each row, so every row is visited, even after one has matched.
      const matches = now.filter((row) => !saved.has(row) || follow(row, row, path, trail));
      return !now.length || matches.length > 0;
    }
    if (!old.has(key) && !(key in (now as object))) return false;
    const [was, field] = [old.get(key), parts.get(key)];
    if (rest.length) return follow(was, field, rest, trail);

    spare(field, trail);
    if (isObservable(was) && isObservable(field)) {
      // The object that held the field has been replaced, and the one that returns takes over its value.
      if (was !== field) state.set(was, partsOf(field) as Parts);
    } else if (state.has(before) && parts.has(key)) {
      state.set(before, new Map(state.get(before)).set(key, field));
    }
    return true;
  }

  for (const field of keep) {
    if (typeof field !== 'string') spare(field, [model]);
    else if (!follow(model, model, field.split('.'), []))
      throw new Error(`restore: cannot keep "${field}", because the model has no such field.`);
  }
  return state;
}

/** Notes the values in `model`, to put them back later. */
export function snapshot(model: object): Snapshot {
  checkModel('snapshot', model);
  const saved = ignoreDependencies(() => capture(model, (node) => isComputed(node as object)));
  return {
    // As a `click` handler it is called with the view model, whose `keep` is not an option.
    restore: (options) =>
      ignoreDependencies(() => {
        const keep = options?.keep;
        apply(without(saved, model, typeof keep === 'string' || Array.isArray(keep) ? [keep].flat() : []));
      }),
  };
}
