import { ignoreDependencies } from './context.js';
import { PURE } from './flags.js';
import { NODE, type Handle } from './source.js';
import type {
  Computed,
  ObservableArray,
  ReadonlyObservable,
  Subscribable,
  Unwrapped,
  WritableObservable,
} from './types.js';

// These go by Knockout's mark, `__ko_proto__`, where a function has one, and otherwise by shape. Either way they also
// hold for Knockout's own observables and for those of another copy.

/** Any value at all, written so that a check keeps the value type of an observable. */
type Candidate<T> = ReadonlyObservable<T> | NonNullable<unknown> | null | undefined;

function has(value: unknown, method: string): boolean {
  return typeof (value as Record<string, unknown> | null | undefined)?.[method] === 'function';
}

interface Marked {
  /** The factory of the kind that the function is to pass for: `ko.observable` or `ko.computed`. */
  __ko_proto__?: { fn?: object } | null;
}

/** What has the methods that tell which kind `value` is: the prototype of the kind that it is marked as, or itself. */
function specimenOf(value: object): unknown {
  const mark = (value as Marked).__ko_proto__;
  if (mark) return mark.fn ?? value;
  return '__ko_proto__' in value ? undefined : value;
}

export function isSubscribable<T = unknown>(value: unknown): value is Subscribable<T> {
  return has(value, 'subscribe') && has(value, 'notifySubscribers');
}

/** Whether `value` is an observable, an observable array or a computed. */
export function isObservable<T = unknown>(value: unknown): value is ReadonlyObservable<T> {
  if (typeof value !== 'function') return false;
  const specimen = specimenOf(value);
  return has(specimen, 'subscribe') && has(specimen, 'peek');
}

export function isWritableObservable<T = unknown>(value: unknown): value is WritableObservable<T> {
  if (!isComputed(value)) return isObservable(value);
  // Knockout's minified build renames this flag, which is the first boolean on each of its computeds.
  const { hasWriteFunction } = value as { hasWriteFunction?: boolean };
  if (hasWriteFunction !== undefined || !has(value, 'subscribe')) return !!hasWriteFunction;
  return !!Object.values(value).find((member) => typeof member === 'boolean');
}

export function isObservableArray<T = unknown>(value: Candidate<T[]>): value is ObservableArray<T> {
  return isObservable(value) && has(value, 'push') && has(value, 'remove');
}

export function isComputed<T = unknown>(value: Candidate<T>): value is Computed<T> {
  if (!isObservable(value)) return false;
  const specimen = specimenOf(value);
  return has(specimen, 'isActive') && has(specimen, 'getDependenciesCount');
}

export function isPureComputed<T = unknown>(value: Candidate<T>): value is Computed<T> {
  return isComputed(value) && !!(((value as Handle)[NODE]?.flags ?? 0) & PURE);
}

/** The value of an observable, without depending on it; anything else as it is. */
export function peek<T>(value: T): Unwrapped<T> {
  if (!isObservable(value)) return value as Unwrapped<T>;
  // A function that is only marked as an observable has no methods.
  return (has(value, 'peek') ? value.peek() : ignoreDependencies(value)) as Unwrapped<T>;
}

/** The value of an observable, as a dependency; anything else as it is. */
export function unwrap<T>(value: T): Unwrapped<T> {
  return (isObservable(value) ? value() : value) as Unwrapped<T>;
}
