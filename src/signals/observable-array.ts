import { trackArrayChanges } from './array-changes.js';
import { dropUnannounced, logSplice, type Splice } from './array-edits.js';
import { isObservable } from './checks.js';
import { createObservable, deferIfAsked, observableMethods } from './observable.js';
import type { Methods } from './subscribable.js';
import type { ObservableArray } from './types.js';

type Self = ObservableArray;
type Compare = (a: unknown, b: unknown) => number;

function mutate<T>(self: Self, change: (items: unknown[]) => T): T {
  const items = self.peek();
  self.valueWillMutate();
  const result = change(items);
  self.valueHasMutated();
  return result;
}

function haveSameItems(items: unknown[] | null, others: unknown[]): boolean {
  return items?.length === others.length && others.every((item, index) => Object.is(item, items[index]));
}

type Splicer = 'push' | 'unshift' | 'pop' | 'shift' | 'splice';

/**
 * Calls a method of the array itself, which a plugin may have replaced. `index` and `added` say what the call
 * does as a splice, for the lists that follow the array.
 */
function splice<T>(self: Self, name: Splicer, args: unknown[], index: number, added: unknown[] = []): T {
  const result = mutate(self, (items) => {
    const { length } = items;
    const position = Math.trunc(index) || 0;
    const start = position < 0 ? Math.max(length + position, 0) : Math.min(position, length);
    const isReplaced = items[name] !== Array.prototype[name];
    // A replaced method may do something else, or announce the change itself. So the splice is worked out on a copy.
    const expected = isReplaced ? [...items] : items;
    const returned = Reflect.apply(Array.prototype[name], expected, args) as T;
    const edit: Splice = { start, deleteCount: length + added.length - expected.length, items: added };
    if (isReplaced) edit.cameTrue = (): boolean => haveSameItems(self.peek(), expected);
    logSplice(self, edit);
    return isReplaced ? (Reflect.apply(items[name], items, args) as T) : returned;
  });
  dropUnannounced(self);
  return result;
}

/** Takes the items at the matching positions out of `items`. */
function removeMatches(items: unknown[], matches: unknown[]): void {
  if (items.splice !== Array.prototype.splice) {
    // A plugin that has replaced the array's `splice` expects to see each removal.
    let removed = 0;
    matches.forEach((match, index) => {
      if (!match) return;
      items.splice(index - removed, 1);
      removed++;
    });
    return;
  }
  let kept = 0;
  for (let i = 0; i < items.length; i++) {
    if (matches[i]) continue;
    items[kept] = items[i];
    kept++;
  }
  items.length = kept;
}

/** A function is a test of items, except an observable, which is an item to look for. */
function toTest(itemOrTest: unknown): (item: unknown) => unknown {
  return typeof itemOrTest === 'function' && !isObservable(itemOrTest)
    ? (itemOrTest as (item: unknown) => unknown)
    : (item): boolean => item === itemOrTest;
}

function among(items: readonly unknown[] | null): (item: unknown) => boolean {
  const set = new Set(items);
  return (item) => set.has(item);
}

export const observableArrayMethods = /* @__PURE__ */ trackArrayChanges({
  __proto__: observableMethods,

  indexOf(this: Self, item: unknown): number {
    return this().indexOf(item);
  },
  slice(this: Self, start?: number, end?: number): unknown[] {
    return this().slice(start, end);
  },
  sorted(this: Self, compare?: Compare): unknown[] {
    return this.slice().sort(compare);
  },
  reversed(this: Self): unknown[] {
    return this.slice().reverse();
  },

  push(this: Self, ...items: unknown[]): number {
    return splice(this, 'push', items, Infinity, items);
  },
  unshift(this: Self, ...items: unknown[]): number {
    return splice(this, 'unshift', items, 0, items);
  },
  pop(this: Self): unknown {
    return splice(this, 'pop', [], -1);
  },
  shift(this: Self): unknown {
    return splice(this, 'shift', [], 0);
  },
  splice(this: Self, ...args: [number, number, ...unknown[]]): unknown[] {
    return splice(this, 'splice', args, args[0], args.slice(2));
  },
  sort(this: Self, compare?: Compare): Self {
    mutate(this, (items) => items.sort(compare));
    return this;
  },
  reverse(this: Self): Self {
    mutate(this, (items) => items.reverse());
    return this;
  },
  replace(this: Self, oldItem: unknown, newItem: unknown): void {
    const index = this.peek().indexOf(oldItem);
    if (index < 0) return;
    mutate(this, (items) => {
      items[index] = newItem;
    });
  },

  remove(this: Self, itemOrTest: unknown): unknown[] {
    const test = toTest(itemOrTest);
    const tested = Array.from(this.peek());
    const matches = tested.map((item) => test(item));
    const removed = tested.filter((_, index) => matches[index]);
    if (removed.length) {
      mutate(this, (items) => {
        if (matches.some((match, index) => match && !Object.is(items[index], tested[index])))
          throw new Error('Array modified during remove; cannot remove item');
        removeMatches(items, matches);
      });
    }
    return removed;
  },
  removeAll(this: Self, items?: readonly unknown[]): unknown[] {
    if (items !== undefined) return this.remove(among(items));
    return splice(this, 'splice', [0, this.peek().length], 0);
  },
  destroy(this: Self, itemOrTest: unknown): void {
    const test = toTest(itemOrTest);
    mutate(this, (items) => {
      for (const item of items) if (test(item)) (item as { _destroy: boolean })._destroy = true;
    });
  },
  destroyAll(this: Self, items?: readonly unknown[]): void {
    this.destroy(items === undefined ? (): boolean => true : among(items));
  },
});

export interface ObservableArrayFactory {
  <T = unknown>(items?: T[] | null): ObservableArray<T>;
  /** The prototype of every observable array. */
  fn: Methods<ObservableArray>;
}

/** An observable that holds an array, with methods that change it and notify. */
export const observableArray = /* @__PURE__ */ Object.assign(
  function (items?: unknown[] | null): unknown {
    if (items && !(typeof items === 'object' && 'length' in items)) {
      throw new TypeError(
        'The argument passed when initializing an observable array must be an array, or null, or undefined.',
      );
    }
    return deferIfAsked(createObservable(items || [], observableArrayMethods));
  },
  { fn: observableArrayMethods },
) as unknown as ObservableArrayFactory;
