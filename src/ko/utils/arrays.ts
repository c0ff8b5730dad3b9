import { isObservable, peek, unwrap } from '../../signals/checks.js';
import type { MaybeObservable, ObservableArray } from '../../signals/types.js';

type Items<T> = ArrayLike<T> | null | undefined;
type Visitor<T, This, Result> = (this: This, item: T, index: number, array: ArrayLike<T>) => Result;

// These take anything with a length, and visit the holes that the methods of an array skip.

export function makeArray<T>(items: Items<T>): T[] {
  return Array.from(items ?? []);
}

export function arrayForEach<T, This>(
  items: ArrayLike<T>,
  action: Visitor<T, This, unknown>,
  owner?: This,
): void {
  for (let i = 0, count = items.length; i < count; i++) action.call(owner as This, items[i], i, items);
}

export function arrayFirst<T, This>(
  items: ArrayLike<T>,
  test: Visitor<T, This, unknown>,
  owner?: This,
): T | undefined {
  return items.length ? Array.prototype.find.call(items, test, owner) : undefined;
}

export function arrayMap<T, Result, This>(
  items: Items<T>,
  mapping: (this: This, item: T, index: number) => Result,
  owner?: This,
): Result[] {
  return makeArray(items).map((item, index) => mapping.call(owner as This, item, index));
}

export function arrayFilter<T, This>(
  items: Items<T>,
  test: (this: This, item: T, index: number) => unknown,
  owner?: This,
): T[] {
  return makeArray(items).filter((item, index) => test.call(owner as This, item, index));
}

export function arrayIndexOf<T>(items: ArrayLike<T>, item: T): number {
  return Array.prototype.indexOf.call(items, item);
}

export function arrayGetDistinctValues<T>(items: Items<T>): T[] {
  const seen = new Set<T>();
  // Knockout compares strictly, so every NaN is distinct.
  return makeArray(items).filter((item) => Number.isNaN(item) || (!seen.has(item) && seen.add(item)));
}

export function arrayPushAll<T, Target extends T[] | ObservableArray<T>>(
  array: Target,
  items: ArrayLike<T>,
): Target {
  // An observable array is to notify once. A plain one may be given more items than a call can take.
  if (isObservable(array) && Array.isArray(items)) array.push(...items);
  else for (const item of Array.from(items)) array.push(item);
  return array;
}

export function addOrRemoveItem<T>(array: T[] | ObservableArray<T>, item: T, included?: unknown): void {
  const index = arrayIndexOf(peek(array) as T[], item);
  if (index < 0 && included) array.push(item);
  else if (index >= 0 && !included) array.splice(index, 1);
}

/** Removes the first occurrence of `item`. */
export function arrayRemoveItem<T>(array: T[] | ObservableArray<T>, item: T): void {
  addOrRemoveItem(array, item, false);
}

/** The numbers from `min` to `max`, both included. */
export function range(min: MaybeObservable<number>, max: MaybeObservable<number>): number[] {
  const numbers: number[] = [];
  for (let next = unwrap(min), last = unwrap(max); next <= last; next++) numbers.push(next);
  return numbers;
}
