import { unwrap } from '../../signals/checks.js';
import { pureComputed } from '../../signals/computed.js';
import { ignoreDependencies } from '../../signals/context.js';
import { batch } from '../../signals/graph.js';
import { observable } from '../../signals/observable.js';
import { unscoped } from '../../signals/scope.js';
import type {
  MaybeObservable,
  ReadonlyObservable,
  Subscription,
  WritableComputed,
  WritableObservable,
} from '../../signals/types.js';
import { numericFields, readableFlags } from './fields.js';
import { formatFor, formatNumber, type NumericOptions } from './format.js';
import { parseNumber } from './parse.js';

/** What the `numeric` extender adds to an observable. */
export interface Numeric {
  /** The number as text. Writing reads the text, and text that cannot be read stays here. */
  formatted: WritableComputed<string, string | number | null | undefined>;
  /** False while `formatted` holds text that is not a number. */
  isReadable: ReadonlyObservable<boolean>;
}

/** Options, or only a precision. */
type NumericOption = true | MaybeObservable<number> | NumericOptions;

declare module '../../signals/types.js' {
  interface ExtenderOptions {
    numeric?: NumericOption;
  }
  interface Subscribable<T> {
    extend(this: Subscribable<T>, extenders: ExtenderOptions & { numeric: NumericOption }): this & Numeric;
  }
}

/** A bound that comes from another field is text, and blank while it is being retyped. */
function boundOf(option: NumericOptions['min']): number | undefined {
  const bound = parseFloat(String(unwrap(option)));
  return Number.isNaN(bound) ? undefined : bound;
}

export function numeric(target: WritableObservable, option: NumericOption): void {
  const options: NumericOptions =
    typeof option === 'object' ? { ...option } : { precision: option === true ? null : option };
  // Wrong options are reported here, and not by whatever first shows the number.
  ignoreDependencies(() => formatFor(options));
  const unreadable = observable<string>();
  let nextChange: Subscription | undefined;

  function discard(): void {
    nextChange?.dispose();
    unreadable(undefined);
  }

  function accept(input: unknown): void {
    const text = String(input ?? '');
    const reading =
      typeof input === 'number' && isFinite(input)
        ? input
        : parseNumber(text, formatFor(options).resolvedOptions());
    const before = formatted();
    discard();
    if (typeof reading === 'string') {
      unreadable(text);
      nextChange = unscoped(() => target.subscribe(discard));
      return;
    }
    const min = boundOf(options.min) ?? -Infinity;
    const max = boundOf(options.max) ?? Infinity;
    target(reading === null ? null : Math.min(Math.max(reading, min), max));
    // The number may be unchanged, but a field that "1.5" was typed into still has to show "1.50" again.
    if (formatted() === before && text !== before) formatted.notifySubscribers(before);
  }

  // These last as long as the observable, whichever scope extended it.
  const [formatted, isReadable] = unscoped(() => [
    pureComputed({
      read: () => unreadable() ?? formatNumber(target(), options),
      write: (input: unknown) => ignoreDependencies(() => batch(() => accept(input))),
    }),
    pureComputed(() => unreadable() === undefined),
  ]);
  readableFlags.add(isReadable);
  numericFields.set(Object.assign(target, { formatted, isReadable }), { options, discard });
}
