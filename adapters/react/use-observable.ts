import { useMemo, useSyncExternalStore } from 'react';
import { isObservable } from '../../src/signals/checks.js';
import { copyIfArray, sameContent } from '../shared/arrays.js';
import type { Source } from '../shared/types.js';

interface Store<T> {
  subscribe: (changed: () => void) => () => void;
  read: () => { value: T };
}

function storeOf<T>(source: Source<T>): Store<T> {
  // React compares snapshots by identity, so a value that changes in place needs a new wrapper object.
  let snapshot: { value: T } | undefined;
  return {
    subscribe(changed): () => void {
      const subscription = source.subscribe(() => {
        snapshot = undefined;
        changed();
      });
      return () => subscription.dispose();
    },
    read(): { value: T } {
      const latest = source.peek();
      if (!snapshot || !sameContent(snapshot.value, latest)) snapshot = { value: copyIfArray(latest) };
      return snapshot;
    },
  };
}

/**
 * The value of an observable or a computed, ours or Knockout's. The component renders again when it changes.
 * An array comes as a copy that is new after each change, so that `memo` and dependency lists see the change.
 */
export function useObservable<T>(source: Source<T>): T {
  if (!isObservable(source)) throw new TypeError('useObservable: expected an observable or a computed.');
  const { subscribe, read } = useMemo(() => storeOf<T>(source), [source]);
  return useSyncExternalStore(subscribe, read, read).value;
}
