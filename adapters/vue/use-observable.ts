import {
  customRef,
  getCurrentScope,
  hasInjectionContext,
  inject,
  onScopeDispose,
  ssrContextKey,
  toRaw,
  type Ref,
} from 'vue';
import { isObservable, isWritableObservable } from '../../src/signals/checks.js';
import { copyIfArray } from '../shared/arrays.js';
import type { IsWritable, Source } from '../shared/types.js';

type RefOf<Given extends Source<unknown>> =
  IsWritable<Given> extends true ? Ref<ReturnType<Given['peek']>> : Readonly<Ref<ReturnType<Given['peek']>>>;

/**
 * A ref that follows an observable or a computed, ours or Knockout's, until the current effect scope ends.
 * It is writable if the source is.
 */
export function useObservable<Given extends Source<unknown>>(source: Given): RefOf<Given>;
export function useObservable<T>(source: Source<T>): Ref<T> {
  if (!isObservable(source)) throw new TypeError('useObservable: expected an observable or a computed.');
  return customRef((track, trigger) => {
    let value = copyIfArray<T>(source.peek());
    const pull = (): void => {
      value = copyIfArray<T>(source.peek());
      trigger();
    };
    // On the server a component's scope never ends, so a subscription would leak.
    const onServer = hasInjectionContext() && inject(ssrContextKey, null);
    if (!onServer) {
      const subscription = source.subscribe(pull);
      if (getCurrentScope()) onScopeDispose(() => subscription.dispose());
    }
    return {
      get(): T {
        track();
        return value;
      },
      set(given: T): void {
        if (!isWritableObservable<T>(source)) {
          throw new TypeError('useObservable: cannot write to a computed that has no write function.');
        }
        const before = value;
        source(toRaw(given));
        // A deferred observable already has the value, but notifies later.
        if (Object.is(value, before) && !Object.is(value, source.peek())) pull();
      },
    };
  });
}
