'use client';

import { useMemo, useSyncExternalStore } from 'react';
import { isObservable } from '../../src/signals/checks.js';
import { isInGraph } from '../../src/signals/foreign.js';
import { nodeOf } from '../../src/signals/source.js';
import { copyIfArray, sameContent } from '../shared/arrays.js';
import type { Source } from '../shared/types.js';

interface Store<T> {
  subscribe: (changed: () => void) => () => void;
  read: () => { value: T };
}

/** How many changes one of our own observables has announced. Knockout's do not tell. */
const versionOf = (source: object): number | undefined =>
  isInGraph(source) ? nodeOf(source).version : undefined;

function storeOf<T>(source: Source<T>): Store<T> {
  // React compares snapshots by identity, so a value that changes in place needs a new wrapper object.
  let snapshot: { value: T; version?: number } | undefined;

  /** A change inside an object, made between the render and the subscription, cannot be seen by comparing values. */
  function catchUp(): void {
    if (!snapshot || Object(snapshot.value) !== snapshot.value) return;
    if (snapshot.version === undefined) snapshot = { ...snapshot };
    else if (snapshot.version !== versionOf(source)) snapshot = undefined;
  }

  return {
    subscribe(changed): () => void {
      const subscription = source.subscribe(() => {
        snapshot = undefined;
        changed();
      });
      catchUp();
      // React renders again only if the snapshot is a new one.
      changed();
      return () => subscription.dispose();
    },
    read(): { value: T } {
      const latest = source.peek();
      if (!snapshot || !sameContent(snapshot.value, latest))
        snapshot = { value: copyIfArray(latest), version: versionOf(source) };
      return snapshot;
    },
  };
}

/**
 * The value of an observable or a computed, ours or Knockout's. The component renders again when it changes.
 * An array comes as a copy that is new after each change, so that `memo` and dependency lists see the change.
 *
 * @param serverValue What to give on a server and during hydration, where the two sides would differ.
 */
export function useObservable<T>(source: Source<T>, serverValue?: NoInfer<T>): T {
  if (!isObservable(source)) throw new TypeError('useObservable: expected an observable or a computed.');
  const { subscribe, read } = useMemo(() => storeOf<T>(source), [source]);
  const onServer = { value: serverValue as T };
  return useSyncExternalStore(subscribe, read, serverValue === undefined ? read : () => onServer).value;
}
