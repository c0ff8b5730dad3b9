import { pureComputed } from '../../signals/computed.js';
import { ignoreDependencies } from '../../signals/context.js';
import { observable } from '../../signals/observable.js';
import { isRecord } from '../../signals/to-js.js';
import type { ReadonlyObservable } from '../../signals/types.js';
import { capture, checkModel, hasObservables, partsOf, type State } from './state.js';

export interface DirtyFlag {
  /** Returns the flag, for code that says `flag().isDirty()`. */
  (): DirtyFlag;
  /** Whether the model's values differ from the clean ones. */
  readonly isDirty: ReadonlyObservable<boolean>;
  /** Takes the model's present values as the clean ones. */
  reset(): void;
}

const kindOf = (node: unknown): string => Object.prototype.toString.call(node);

/** Compares by value. It stops at the first difference, because the model stays dirty until that one is undone. */
function differs(model: unknown, clean: State): boolean {
  const compared = new Map<unknown, Set<unknown>>();
  const pairs = [[model, model]];
  for (const [before, now] of pairs) {
    const saved = clean.get(before);
    if (!saved) {
      if (before !== now && !Object.is(before, now)) return true;
      continue;
    }
    const partners = compared.get(before) ?? new Set();
    if (partners.has(now)) continue;
    compared.set(before, partners.add(now));
    const parts = partsOf(now);
    if (!parts || kindOf(before) !== kindOf(now)) return true;
    if (parts.size !== saved.size && !(isRecord(now) && hasObservables(saved))) return true;
    for (const [key, part] of saved) {
      if (!parts.has(key)) return true;
      pairs.push([part, parts.get(key)]);
    }
  }
  return false;
}

/** Tells whether `model` has been edited. It goes clean again when the values return. */
export function dirtyFlag(model: object, isInitiallyDirty = false): DirtyFlag {
  checkModel('dirtyFlag', model);
  const clean = observable<State>();
  const reset = (): void => {
    clean(ignoreDependencies(() => capture(model)));
  };
  if (!isInitiallyDirty) reset();
  const isDirty = pureComputed(() => {
    const state = clean();
    return !state || differs(model, state);
  });
  // Being a function keeps the flag out of the data of a model that holds it.
  const flag: DirtyFlag = Object.assign(() => flag, { isDirty, reset });
  return flag;
}
