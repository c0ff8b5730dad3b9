import { useMemo, useSyncExternalStore } from 'react';
import { isObservable } from '../../signals/checks.js';
import type { Source } from './props.js';

interface Store<T> {
  subscribe: (changed: () => void) => () => void;
  read: () => { value: T };
}

function isCurrent(shown: unknown, latest: unknown): boolean {
  if (!Array.isArray(shown) || !Array.isArray(latest)) return Object.is(shown, latest);
  return shown.length === latest.length && shown.every((item, index) => Object.is(item, latest[index]));
}

function storeOf<T>(source: Source<T>): Store<T> {
  // React compares snapshots by identity, so a value that changes in place needs a new box.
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
      if (snapshot && isCurrent(snapshot.value, latest)) return snapshot;
      return (snapshot = { value: Array.isArray(latest) ? (latest.slice() as T) : latest });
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
