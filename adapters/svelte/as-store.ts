import { writable, type Readable, type Writable } from 'svelte/store';
import { isObservable, isWritableObservable } from '../../src/signals/checks.js';
import { detached } from '../../src/signals/context.js';
import { copyIfArray } from '../shared/arrays.js';
import type { IsWritable, Source } from '../shared/types.js';

type StoreOf<Given extends Source<unknown>> =
  IsWritable<Given> extends true ? Writable<ReturnType<Given['peek']>> : Readable<ReturnType<Given['peek']>>;

/**
 * A Svelte store for an observable or a computed, ours or Knockout's. It is writable if the source is, and follows
 * the source only while it has subscribers. An observable is no store itself, as it does not call a new subscriber.
 */
export function asStore<Given extends Source<unknown>>(source: Given): StoreOf<Given>;
export function asStore<T>(source: Source<T>): Writable<T> {
  if (!isObservable(source)) throw new TypeError('asStore: expected an observable or a computed.');
  const read = (): T => copyIfArray<T>(source.peek());
  let pulls = 0;

  const store = writable<T>(undefined, () => {
    const subscription = detached(() => source.subscribe(pull));
    pull();
    return () => subscription.dispose();
  });

  function pull(): void {
    pulls++;
    store.set(read());
  }

  function set(value: T): void {
    if (!isWritableObservable<T>(source)) {
      throw new TypeError('asStore: cannot write to a computed that has no write function.');
    }
    const before = pulls;
    source(value);
    // A deferred observable already has the value, but notifies later.
    if (pulls === before) pull();
  }

  return { subscribe: store.subscribe, set, update: (change) => set(change(read())) };
}
