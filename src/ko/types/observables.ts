// The kinds of observable, and the interfaces of their methods, which applications augment.
//
// Each kind has the call signatures of Knockout's, in the same order, because TypeScript infers by pairing them.
// It extends an intersection, in which a method that is declared twice becomes overloads. A list of base
// interfaces would demand that an application's own declaration of it be identical to ours.
import type { Numeric } from '../../model/numeric/numeric.js';
import type * as core from '../../signals/types.js';
import type {
  AnyRule,
  ArrayChange,
  Declared,
  RuleName,
  RuleOptions,
  TopicMethods,
  ValidationState,
} from './parts.js';
import type { Comparer, Reading } from './shared-observables.js';

export interface Subscription {
  dispose(): void;
  /** Ends the subscription when `node` is cleaned. */
  disposeWhenNodeIsRemoved(node: Node): void;
}

export type SubscriptionCallback<T = any, This = void> = (this: This, value: T) => void;

export type RateLimitMethod = (fire: () => void, timeout: number, options: any) => () => void;

export interface RateLimitOptions {
  timeout: number;
  method?: 'notifyAtFixedRate' | 'notifyWhenChangesStop' | RateLimitMethod;
  [option: string]: any;
}

/** An index signature that is inherited does not clash with one that an application adds. */
interface Open<T> {
  // An option is `any` whatever `T` is. That parameter is there for the options that an application declares.
  [extender: string]: T | any;
}

/** The option of each extender. Add your own extenders by augmenting this interface. */
export interface ExtendersOptions<T = any> extends Open<T> {
  deferred?: true;
  notify?: any;
  rateLimit?: number | RateLimitOptions;
  throttle?: number;
  /** `true`, or the options of `compareArrays`. */
  trackArrayChanges?: any;
}

/** What `extend` takes. */
export interface ObservableExtenderOptions<T = any> extends Partial<ExtendersOptions<T>> {}

/** Options that name no extender of a built-in plugin, unless the application has declared one of that name. */
type OwnOptions<T> = ObservableExtenderOptions<T> & {
  [Name in Exclude<RuleName | 'numeric', keyof Declared<ObservableExtenderOptions>>]?: undefined;
};

type NumericOption = NonNullable<core.ExtenderOptions['numeric']>;

type PluginOptions<T> = ObservableExtenderOptions<T> & RuleOptions;

/** What an observable gains with its first validation rule. */
export interface ValidatedMembers extends ValidationState {
  error: WritableComputed;
  isModified: Observable<boolean>;
  isValid: Computed<boolean>;
  isValidating: WritableComputed<boolean>;
  rules: ObservableArray;
}

type ItemOf<T> = T extends readonly (infer Item)[] ? Item : T;

export interface ReadonlySubscribableFunctions<T = any> extends Function {
  // These are in the order of the overloads in `knockon`, so that `T` is inferred between the two kinds.
  subscribe<This = void>(
    callback: SubscriptionCallback<T, This>,
    target: This,
    event: 'awake' | 'beforeChange' | 'spectate',
  ): Subscription;
  subscribe<This = void>(
    callback: SubscriptionCallback<ArrayChange<ItemOf<T>>[], This>,
    target: This,
    event: 'arrayChange',
  ): Subscription;
  subscribe<This = void>(
    callback: SubscriptionCallback<undefined, This>,
    target: This,
    event: 'asleep',
  ): Subscription;
  subscribe<This = void>(
    callback: SubscriptionCallback<T, This>,
    target?: This,
    event?: 'change',
  ): Subscription;
  subscribe<Message = any, This = void>(
    callback: SubscriptionCallback<Message, This>,
    target: This,
    event: string,
  ): Subscription;
  getSubscriptionsCount(event?: string): number;
}

/** Methods added to `subscribable.fn` belong in this interface. */
export interface SubscribableFunctions<T = any> extends ReadonlySubscribableFunctions<T> {
  /** Readies an object that inherits from `subscribable.fn`. */
  init<Instance extends object>(instance: Instance): void;
  notifySubscribers(message: unknown, event: string): void;
  notifySubscribers(value?: T, event?: string): void;
  extend(extenders: OwnOptions<T>): this;
  extend(extenders: PluginOptions<T> & AnyRule): this & ValidatedMembers;
  extend(extenders: PluginOptions<T> & { numeric: NumericOption }): this & Numeric;
  extend(extenders: ObservableExtenderOptions<T>): this;
  extend<Result extends Subscribable<T>>(extenders: ObservableExtenderOptions<T>): Result;
}

type KnockoutMember =
  | 'stopPublishingOn'
  | 'stopSyncingWith'
  | 'unsubscribeFrom'
  | 'equalityComparer'
  | 'extend'
  | 'getSubscriptionsCount'
  | 'init'
  | 'notifySubscribers'
  | 'peek'
  | 'subscribe';

/** What the built-in plugins and the application have added to the same kind of `knockon`. */
type Added<Kind, Known extends PropertyKey = never> = Omit<Kind, KnockoutMember | Known>;

type SubscribableBase<T> = SubscribableFunctions<T> & Added<core.Subscribable<T>>;

export interface Subscribable<T = any> extends SubscribableBase<T> {
  (): T;
  (value: T): any;
}

export interface ReadonlyObservableFunctions<T = any> extends ReadonlySubscribableFunctions<T> {
  /** Reads the value without depending on it. */
  peek(): T;
  /** Says whether a new value is no change. With none, every value is one. */
  get equalityComparer(): any;
  set equalityComparer(comparer: Comparer<T> | null | undefined);
}

/** Methods added to `observable.fn` belong in this interface. */
export interface ObservableFunctions<T = any>
  extends ReadonlyObservableFunctions<T>, SubscribableFunctions<T> {
  /** Announces a change that was made inside the value. */
  valueHasMutated(): void;
  valueWillMutate(): void;
}

/** Unlike Knockout's, it has the methods of every subscribable, as `knockon` asks of a read-only observable. */
type ReadonlyBase<T> = ReadonlyObservableFunctions<T> &
  SubscribableFunctions<T> &
  TopicMethods &
  Added<core.ReadonlyObservable<T>>;

export interface ReadonlyObservable<T = any> extends ReadonlyBase<T> {
  (): T;
}

type ObservableBase<T> = ObservableFunctions<T> &
  ReadonlyObservable<T> &
  Added<core.Observable<T>, keyof core.ReadonlyObservable | 'valueHasMutated' | 'valueWillMutate'>;

export interface Observable<T = any> extends ObservableBase<T> {
  (): T;
  (value: T): any;
}

export interface ReadonlyObservableArrayFunctions<T = any> extends ReadonlyObservableFunctions<T[]> {
  indexOf(item: T, from?: number): number;
  slice(start?: number, end?: number): T[];
  splice(start: number, deleteCount?: number, ...items: T[]): T[];
  /** A reversed copy. */
  reversed(): T[];
  /** A sorted copy. */
  sorted(compare?: (a: T, b: T) => number): T[];
}

/** Methods added to `observableArray.fn` belong in this interface. */
export interface ObservableArrayFunctions<T = any>
  extends ReadonlyObservableArrayFunctions<T>, ObservableFunctions<T[]> {
  // The arrays of `knockon` say that these two may return `undefined`. They still fit here, because TypeScript
  // compares overloads without regard to their type parameters.
  pop<Item extends T = T>(): Item;
  pop(): T | undefined;
  shift<Item extends T = T>(): Item;
  shift(): T | undefined;
  push(...items: T[]): number;
  unshift(...items: T[]): number;
  reverse(): this;
  sort(compare?: (a: T, b: T) => number): this;
  replace(oldItem: T, newItem: T): void;
  /** Removes every item that is the given one or passes the test, and returns them. */
  remove(itemOrTest: T | ((item: T) => unknown)): T[];
  removeAll(items?: readonly T[]): T[];
  /** Sets `_destroy` on the item, or on every item that passes the test. */
  destroy(itemOrTest: T | ((item: T) => unknown)): void;
  destroyAll(items?: readonly T[]): void;
}

type ReadonlyArrayBase<T> = ReadonlyObservable<T[]> & ReadonlyObservableArrayFunctions<T>;

export interface ReadonlyObservableArray<T = any> extends ReadonlyArrayBase<T> {}

type ArrayMethod =
  | 'indexOf'
  | 'pop'
  | 'push'
  | 'reverse'
  | 'shift'
  | 'slice'
  | 'sort'
  | 'splice'
  | 'unshift'
  | 'destroy'
  | 'destroyAll'
  | 'remove'
  | 'removeAll'
  | 'replace'
  | 'reversed'
  | 'sorted';

type ArrayBase<T> = ObservableArrayFunctions<T> &
  Observable<T[]> &
  ReadonlyObservableArray<T> &
  Added<core.ObservableArray<T>, keyof core.Observable | ArrayMethod>;

export interface ObservableArray<T = any> extends ArrayBase<T>, Reading<T[]> {
  (items: T[] | null | undefined): any;
}

/** Methods added to `computed.fn` belong in this interface. */
export interface ComputedFunctions<T = any> extends SubscribableFunctions<T> {
  peek(): T;
  get equalityComparer(): any;
  set equalityComparer(comparer: Comparer<T> | null | undefined);
  dispose(): void;
  /** Whether it may still change: it is not disposed, and has dependencies or has yet to run. */
  isActive(): boolean;
  getDependenciesCount(): number;
  getDependencies<Dependency extends Subscribable = Subscribable>(): Dependency[];
  getDependencies(): core.Subscribable[];
}

type ComputedBase<T> = ComputedFunctions<T> &
  TopicMethods &
  Added<core.Computed<T>, 'dispose' | 'getDependencies' | 'getDependenciesCount' | 'isActive'>;

export interface Computed<T = any> extends ComputedBase<T> {
  (): T;
}

export interface WritableComputed<T = any, Written = T> extends Computed<T> {
  (value: Written, ...rest: unknown[]): this;
}

export interface PureComputed<T = any> extends Computed<T> {}

export interface WritablePureComputed<T = any, Written = T> extends WritableComputed<T, Written> {}

export type MaybeSubscribable<T = any> = T | Subscribable<T>;
export type MaybeObservable<T = any> = T | Observable<T>;
export type MaybeObservableArray<T = any> = T[] | ObservableArray<T>;
export type MaybeComputed<T = any> = T | Computed<T> | WritableComputed<T>;

export {};
