import {
  assertInInjectionContext,
  DestroyRef,
  effect,
  inject,
  Injector,
  isSignal,
  signal,
  untracked,
  type Signal,
  type WritableSignal,
} from '@angular/core';
import {
  isObservable,
  isWritableObservable,
  observable,
  observableArray,
  pureComputed,
  unscoped,
  type Observable,
  type ObservableArray,
  type ReadonlyObservable,
} from '../../src/signals/index.js';
import { copyIfArray, sameContent } from '../shared/arrays.js';

export interface ConversionOptions {
  /** The conversion ends with this injector's `DestroyRef`. Needed outside an injection context. */
  injector?: Injector;
}

/** An observable's shape, which Knockout's own have too. */
interface Readable {
  (): unknown;
  peek(): unknown;
}

type ValueOf<Source extends Readable> = ReturnType<Source['peek']>;

/**
 * The parameters of an observable's write overload, or `[]`. Assignability cannot tell, because a function that
 * only reads also fits a writer's signature. A writable computed has three overloads: its write, its read, and the
 * read that it inherits.
 */
type WriteParameters<Source extends Readable> = Source extends {
  (...args: infer Write): void;
  (): ValueOf<Source>;
  (): unknown;
}
  ? Write
  : [];

type SignalOf<Source extends Readable> = Source extends { valueHasMutated(): void }
  ? WritableSignal<ValueOf<Source>>
  : WriteParameters<Source> extends []
    ? Signal<ValueOf<Source>>
    : WritableSignal<ValueOf<Source>>;

function injectorFor(caller: (...args: never[]) => unknown, { injector }: ConversionOptions): Injector {
  if (injector) return injector;
  assertInInjectionContext(caller);
  return inject(Injector);
}

/** An object never counts as the same, because it may have changed inside. Observables have the same rule. */
function samePrimitive(a: unknown, b: unknown): boolean {
  return Object.is(a, b) && Object(a) !== a;
}

/** A signal that follows an observable at once. If the observable is writable, `set` and `update` write to it. */
export function toSignal<Source extends Readable>(
  source: Source,
  options?: ConversionOptions,
): SignalOf<Source>;
export function toSignal(source: unknown, options: ConversionOptions = {}): Signal<unknown> {
  if (!isObservable(source)) throw new TypeError('toSignal: expected an observable or a computed.');
  const destroyRef = injectorFor(toSignal, options).get(DestroyRef);

  let seen = source.peek();
  const state = signal(seen, { equal: samePrimitive });
  const { set } = state;
  const pull = (): void => {
    const value = source.peek();
    // An array that changed in place is copied, because Angular compares by identity.
    const next = value === seen ? copyIfArray(value) : value;
    seen = value;
    // The observable may be written while Angular is rendering, where a tracked write is refused.
    untracked(() => set(next));
  };

  let ended = false;
  destroyRef.onDestroy(() => {
    ended = true;
    subscription.dispose();
  });
  const subscription = unscoped(() => source.subscribe(pull));
  if (!isWritableObservable(source)) return state.asReadonly();

  const write: (value: unknown) => unknown = source;
  state.set = (value): void => {
    if (ended) {
      set(value);
      return;
    }
    write(value);
    // A rate-limited observable has the value already, and announces it later.
    if (!Object.is(source.peek(), seen)) pull();
  };
  state.update = (change): void => state.set(change(ended ? untracked(state) : source.peek()));
  return state;
}

/**
 * An observable that follows a signal, whenever Angular runs its effects. If the signal is writable, a write to
 * the observable sets it at once.
 */
export function fromSignal<T>(source: WritableSignal<T[]>, options?: ConversionOptions): ObservableArray<T>;
export function fromSignal<T>(source: WritableSignal<T>, options?: ConversionOptions): Observable<T>;
export function fromSignal<T>(source: Signal<T>, options?: ConversionOptions): ReadonlyObservable<T>;
export function fromSignal(source: Signal<unknown>, options: ConversionOptions = {}): Readable {
  if (!isSignal(source)) throw new TypeError('fromSignal: expected an Angular signal.');
  const injector = injectorFor(fromSignal, options);
  const initial = untracked(source);
  const state = (Array.isArray(initial) ? observableArray([...initial]) : observable(initial)) as Observable;

  /** The value that the observable already knows of, and that the effect's next run must not write back to it. */
  let echo: { value: unknown } | undefined = { value: initial };
  effect(
    () => {
      const value = source();
      const known = echo && Object.is(echo.value, value) && sameContent(value, state.peek());
      echo = undefined;
      if (!known) untracked(() => state(copyIfArray(value)));
    },
    { injector },
  );
  if (!('set' in source)) return unscoped(() => pureComputed(() => state()));

  // Writing the value that the observable already holds must still notify if the signal has changed since the
  // effect last ran.
  state.equalityComparer = (old, value) => samePrimitive(old, value) && Object.is(value, untracked(source));
  const subscription = unscoped(() =>
    state.subscribe(() =>
      untracked(() => {
        if (sameContent(state.peek(), source())) return;
        echo = { value: copyIfArray(state.peek()) };
        (source as WritableSignal<unknown>).set(echo.value);
      }),
    ),
  );
  injector.get(DestroyRef).onDestroy(() => subscription.dispose());
  return state;
}
