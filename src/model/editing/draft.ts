import { isObservable } from '../../signals/checks.js';
import { ignoreDependencies } from '../../signals/context.js';
import { batch } from '../../signals/graph.js';
import { isRecord } from '../../signals/to-js.js';
import type { ReadonlyObservable } from '../../signals/types.js';
import { checkCopyable, copyExtenders, emptyCopy, markUnmodified, type Field } from './copy.js';
import { dirtyFlag } from './dirty-flag.js';
import {
  apply,
  capture,
  changedKeys,
  checkModel,
  hasObservables,
  partsOf,
  withHolders,
  type Parts,
  type State,
} from './state.js';

/** What a draft has besides the fields of its model. */
export interface DraftControls {
  /** Writes what was edited to the model, into the same observables and rows. */
  commit(): void;
  /** Drops the edits, and takes the model's present values. */
  revert(): void;
  readonly isDirty: ReadonlyObservable<boolean>;
}

export type Draft<T> = T & DraftControls;

/** Leads from each node of the model to its copy, or from each copy to its original. */
type Twins = WeakMap<object, unknown>;

const twinOf = (twins: Twins, node: unknown): unknown => twins.get(node as object) ?? node;

function translate(parts: Parts, twins: Twins): Parts {
  return new Map([...parts].map(([key, part]) => [key, twinOf(twins, part)]));
}

/** A copy of `model` to edit, which leaves the model as it is until `commit`. */
export function draft<T extends object>(model: T): Draft<T> {
  checkModel('draft', model);
  const copies: Twins = new WeakMap();
  const originals: Twins = new WeakMap();
  /** The copy as it was before the edits. */
  let base: State;

  // Frozen data cannot be edited, and a copy of it would not be found among a list's options.
  const isConstant = (node: unknown): boolean =>
    node !== model && isRecord(node) && Object.isFrozen(node) && !hasObservables(partsOf(node) ?? new Map());

  function copyFromModel(): void {
    const state = capture(model, isConstant) as Map<object, Parts>;
    const added = [...state].filter(([node]) => !copies.has(node));
    checkCopyable(added.map(([node]) => node));
    for (const [node, parts] of added) {
      const copy = emptyCopy(node, parts) as object;
      copies.set(node, copy);
      originals.set(copy, node);
    }
    base = new Map([...state].map(([node, parts]) => [copies.get(node), translate(parts, copies)]));
    apply(base);
    for (const [node] of added) {
      if (isObservable(node))
        copyExtenders(node as Field, copies.get(node) as Field, (value) => twinOf(copies, value));
    }
  }

  function writeToModel(): void {
    const state = capture(copy, isConstant);
    // What is new in the draft will be copied after the commit, when it would be too late to refuse.
    checkCopyable([...state.keys()]);
    const edited = [...state]
      .filter(([node, parts]) => changedKeys(base.get(node) ?? new Map(), parts).length)
      .map(([node]) => node);
    // Edited plain data replaces whatever its field in the model has come to hold meanwhile.
    const isField = (node: unknown): boolean =>
      isObservable(node) || (isRecord(node) && hasObservables(state.get(node) as Parts));
    const affected = withHolders(edited, state, isField);
    const result: State = new Map();
    for (const node of affected) {
      // A node that is new in the draft moves to the model as it is, but must not lead back into the draft.
      const original = twinOf(originals, node);
      const edits = state.get(node) as Parts;
      const parts = translate(edits, originals);
      const before = base.get(node);
      if (before && isRecord(node)) {
        // The fields that were not edited may have changed in the model meanwhile.
        const changed = new Set(changedKeys(before, edits));
        for (const [key, part] of partsOf(original) as Parts)
          if (!changed.has(key) && !affected.has(edits.get(key))) parts.set(key, part);
      }
      result.set(original, parts);
    }
    apply(result, capture(model));
  }

  /** Runs `first`, and then makes the draft a clean copy of the model again. */
  function restart(first?: () => void): void {
    ignoreDependencies(() => {
      batch(() => {
        first?.();
        copyFromModel();
        flag.reset();
      });
      // Validation marks a field when it hears of the change, which is after the batch.
      for (const node of base.keys()) if (isObservable(node)) markUnmodified(node as Field);
    });
  }

  ignoreDependencies(copyFromModel);
  const copy = copies.get(model) as T;
  const flag = dirtyFlag(copy);
  const controls: DraftControls = {
    commit: () => restart(writeToModel),
    revert: () => restart(),
    isDirty: flag.isDirty,
  };
  for (const [name, value] of Object.entries(controls)) {
    if (ignoreDependencies(() => partsOf(copy))?.has(name))
      throw new TypeError(`draft: the model has a field named "${name}". Wrap it, as in draft({ model }).`);
    Object.defineProperty(copy, name, { value, enumerable: false });
  }
  return copy as Draft<T>;
}
