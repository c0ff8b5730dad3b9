import type { Disposable } from './scope.js';

export type Subscription = Disposable;

/** One entry of an `arrayChange` notification. */
export interface ArrayChange<T> {
  status: 'added' | 'deleted';
  value: T;
  /** The position in the new array for an addition, and in the old one for a deletion. */
  index: number;
  /** When the item only moved, the `index` of the other half of the move. */
  moved?: number;
}

export interface RateLimitOptions {
  timeout: number;
  method?: 'notifyAtFixedRate' | 'notifyWhenChangesStop' | RateLimitMethod;
  [option: string]: unknown;
}

/** Returns the function to call on each change; it is up to that one when to call `fire`. */
export type RateLimitMethod = (fire: () => void, timeout: number, options: RateLimitOptions) => () => void;

/** What `extend` takes. Add your own extenders by augmenting this interface. */
export interface ExtenderOptions {
  rateLimit?: number | RateLimitOptions;
  throttle?: number;
  deferred?: true;
  notify?: 'always' | null;
  trackArrayChanges?: boolean | { dontLimitMoves?: boolean };
  [extender: string]: unknown;
}

/** Something to subscribe to. Methods added to `subscribable.fn` belong in this interface. */
export interface Subscribable<T = unknown> {
  subscribe<This = undefined>(
    callback: (this: This, value: T) => void,
    target?: This,
    event?: 'change' | 'beforeChange' | 'spectate' | 'awake',
  ): Subscription;
  subscribe<This = undefined>(
    callback: (this: This, changes: ArrayChange<T extends readonly (infer Item)[] ? Item : never>[]) => void,
    target: This,
    event: 'arrayChange',
  ): Subscription;
  subscribe<Message = T, This = undefined>(
    callback: (this: This, message: Message) => void,
    target: This,
    event: string,
  ): Subscription;
  notifySubscribers(value?: unknown, event?: string): void;
  /** Subscriptions to `event`, or to any event. Computeds and effects count as subscriptions to `change`. */
  getSubscriptionsCount(event?: string): number;
  extend(extenders: ExtenderOptions): this;
}

/** An observable or a computed, as far as reading goes. */
export interface ReadonlyObservable<T = unknown> extends Subscribable<T> {
  (): T;
  /** Reads the value without depending on it. */
  peek(): T;
}

/** An observable or a computed that can be written to. */
export interface WritableObservable<T = unknown> extends ReadonlyObservable<T> {
  /** Writes the value, and returns the object that it was called on, so that writes can be chained. */
  <This>(this: This, value: T): This;
  (): T;
}

interface Comparing<T> {
  /** Says whether a new value is no change. With none, every value is one. */
  equalityComparer?: { compare(a: T, b: T): boolean }['compare'] | null;
}

export interface Observable<T = unknown> extends WritableObservable<T>, Comparing<T> {
  /** Announces a change that was made inside the value. */
  valueHasMutated(): void;
  valueWillMutate(): void;
}

export interface ObservableArray<T = unknown> extends Observable<T[]> {
  indexOf(item: T): number;
  slice(start?: number, end?: number): T[];
  /** A sorted copy. */
  sorted(compare?: (a: T, b: T) => number): T[];
  /** A reversed copy. */
  reversed(): T[];

  push(...items: T[]): number;
  pop(): T | undefined;
  unshift(...items: T[]): number;
  shift(): T | undefined;
  splice(start: number, deleteCount?: number, ...items: T[]): T[];
  sort(compare?: (a: T, b: T) => number): this;
  reverse(): this;
  replace(oldItem: T, newItem: T): void;
  /** Removes every item that is the given one or passes the test, and returns them. */
  remove(itemOrTest: T | ((item: T) => unknown)): T[];
  /** Removes the given items, or all, and returns them. */
  removeAll(items?: readonly T[]): T[];
  /** Sets `_destroy` on every item that is the given one or passes the test. */
  destroy(itemOrTest: T | ((item: T) => unknown)): void;
  destroyAll(items?: readonly T[]): void;
}

export interface Computed<T = unknown> extends ReadonlyObservable<T>, Comparing<T> {
  dispose(): void;
  /** Whether it may still change: it is not disposed, and has dependencies or has yet to run. */
  isActive(): boolean;
  getDependenciesCount(): number;
  getDependencies(): Subscribable[];
}

export interface WritableComputed<T = unknown, Written = T> extends Computed<T> {
  <This>(this: This, value: Written, ...rest: unknown[]): This;
  (): T;
}

export interface ComputedOptions<T, This = undefined> {
  read: (this: This) => T;
  /** What `this` is in `read` and `write`. */
  owner?: This;
  pure?: boolean;
  /** Waits with the first evaluation until something reads it or subscribes to it. */
  deferEvaluation?: boolean;
  /** Asked before each evaluation; a truthy answer disposes the computed. */
  disposeWhen?: () => unknown;
}

export interface WritableComputedOptions<T, This = undefined, Written = T> extends ComputedOptions<T, This> {
  write: (this: This, value: Written, ...rest: never[]) => void;
}

export type MaybeObservable<T> = T | ReadonlyObservable<T>;

/** The value of `T` if that is an observable, and otherwise `T`. */
export type Unwrapped<T> = T extends { (): unknown; peek(): infer Value } ? Value : T;

/** What `toJS` makes of `T`. */
export type Plain<T> = T extends { (): unknown; peek(): infer Value }
  ? Plain<Value>
  : T extends Date | RegExp | Map<unknown, unknown> | Set<unknown> | ((...args: never[]) => unknown)
    ? T
    : { [Key in keyof T]: Plain<T[Key]> };
