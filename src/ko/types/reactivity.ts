// The functions that make, tell apart and read observables.
import type * as core from '../../signals/types.js';
import type {
  Computed,
  ComputedFunctions,
  ExtendersOptions,
  Observable,
  ObservableArray,
  ObservableArrayFunctions,
  ObservableFunctions,
  PureComputed,
  Subscribable,
  SubscribableFunctions,
  Subscription,
  WritableComputed,
  WritablePureComputed,
} from './observables.js';
import type { Declared, Readable } from './parts.js';

/** A method can be added to `fn` without being declared. */
type Prototype<Methods> = Methods & Record<PropertyKey, any>;

export declare let subscribable: {
  new <T = any>(): Subscribable<T>;
  (this: object): void;
  fn: Prototype<SubscribableFunctions>;
};

export declare function observable<T>(value: T): Observable<T>;
export declare function observable<T = any>(value: null): Observable<T | null>;
export declare function observable<T = any>(): Observable<T | undefined>;
export declare namespace observable {
  let fn: Prototype<ObservableFunctions>;
}

export declare function observableArray<T = any>(): ObservableArray<T>;
export declare function observableArray<T = any>(items: T[] | null | undefined): ObservableArray<T>;
export declare namespace observableArray {
  let fn: Prototype<ObservableArrayFunctions>;
}

/** Knockout's declarations leave `this` untyped in a read function, which only a loose project can rely on. */
type Owner<This> = undefined extends string ? any : This;

export type ComputedReadFunction<T = any, This = void> = (this: Owner<This>) => T;
export type ComputedWriteFunction<T = any, This = void> = (this: This, value: T) => void;

export interface ComputedOptions<T = any, This = void> {
  read?: ComputedReadFunction<T, This>;
  /** What `this` is in `read` and `write`. */
  owner?: This;
  pure?: boolean;
  /** Waits with the first evaluation until something reads it or subscribes to it. */
  deferEvaluation?: boolean;
  /** Asked before each evaluation; a truthy answer disposes the computed. */
  disposeWhen?: () => any;
  /** Disposes the computed when this node is cleaned, or at its next update once the node has left the document. */
  disposeWhenNodeIsRemoved?: Node | null;
}

export interface WritableComputedOptions<T = any, This = void> extends ComputedOptions<T, This> {
  write: ComputedWriteFunction<T, This>;
}

/** The options of a computed that is written with another type than it gives, or with several arguments. */
interface ConvertingOptions<T, This, Written> extends ComputedOptions<T, This> {
  write: (this: This, value: Written, ...rest: never[]) => void;
}

export declare function computed<T = any, This = any>(
  options: WritableComputedOptions<T, This>,
  owner?: This,
): WritableComputed<T>;
export declare function computed<T = any, This = any, Written = T>(
  options: ConvertingOptions<T, This, Written>,
  owner?: This,
): WritableComputed<T, Written>;
export declare function computed<T = any, This = any>(
  options: ComputedOptions<T, This>,
  owner?: This,
): Computed<T>;
export declare function computed<T = any>(read: ComputedReadFunction<T, any>): Computed<T>;
export declare function computed<T = any, This = any>(
  read: ComputedReadFunction<T, This>,
  owner: This,
): Computed<T>;
export declare function computed<T = any, This = any>(
  read: ComputedReadFunction<T, This>,
  owner: This,
  options: WritableComputedOptions<T, This>,
): WritableComputed<T>;
export declare function computed<T = any, This = any, Written = T>(
  read: ComputedReadFunction<T, This>,
  owner: This,
  options: ConvertingOptions<T, This, Written>,
): WritableComputed<T, Written>;
export declare function computed<T = any, This = any>(
  read: ComputedReadFunction<T, This>,
  owner: This,
  options: ComputedOptions<T, This>,
): Computed<T>;
export declare namespace computed {
  let fn: Prototype<ComputedFunctions>;
}

export declare let dependentObservable: typeof computed;

export declare function pureComputed<T = any, This = any>(
  options: WritableComputedOptions<T, This>,
  owner?: This,
): WritablePureComputed<T>;
export declare function pureComputed<T = any, This = any, Written = T>(
  options: ConvertingOptions<T, This, Written>,
  owner?: This,
): WritablePureComputed<T, Written>;
export declare function pureComputed<T = any, This = any>(
  options: ComputedOptions<T, This>,
  owner?: This,
): PureComputed<T>;
export declare function pureComputed<T = any>(read: ComputedReadFunction<T, any>): PureComputed<T>;
export declare function pureComputed<T = any, This = any>(
  read: ComputedReadFunction<T, This>,
  owner: This,
  options?: ComputedOptions<T, This>,
): PureComputed<T>;

/** Takes a value only if it may be an observable, and none of those that it may be is a `ko.Observable`. */
type OnlyReadable<Value> = Value &
  ([Extract<Value, Readable>] extends [never]
    ? never
    : [Extract<Value, Observable>] extends [never]
      ? unknown
      : never);

export declare function isObservable<Value>(
  value: OnlyReadable<Value>,
): value is Extract<OnlyReadable<Value>, Readable>;
export declare function isObservable<T = any>(value: any): value is Observable<T>;
// TypeScript infers from the last overload, as in `items.filter(ko.isObservable)`.
export declare function isObservable(value: any): value is Observable;
export declare function isSubscribable<T = any>(value: any): value is Subscribable<T>;
export declare function isWritableObservable<T = any>(
  value: any,
): value is Observable<T> | WritableComputed<T>;
export declare function isWriteableObservable<T = any>(
  value: any,
): value is Observable<T> | WritableComputed<T>;
export declare function isObservableArray<T = any>(value: any): value is ObservableArray<T>;
export declare function isComputed<T = any>(value: any): value is Computed<T>;
export declare function isPureComputed<T = any>(value: any): value is PureComputed<T>;

export declare function unwrap<T = any>(value: T | Subscribable<T> | Readable<T>): T;

/** What `toJS` makes of `T`. As in Knockout, the value of a plain observable is `any`. */
export type Unwrapped<T> =
  T extends Readable<infer Value>
    ? T extends { removeAll: unknown } | { isActive: unknown }
      ? Unwrapped<Value>
      : any
    : T extends Subscribable
      ? any
      : T extends Date | RegExp | Function
        ? T
        : T extends object
          ? { [Key in keyof T]: Unwrapped<T[Key]> }
          : T;

export declare function toJS<T>(root: T): Unwrapped<T>;
export declare function toJSON(
  root: any,
  replacer?: ((key: string, value: any) => unknown) | Function | (string | number)[] | null,
  space?: string | number,
): string;

export declare function when<T, This = void>(
  predicate: ComputedReadFunction<T, This>,
  callback: (this: This, value: T & {}) => void,
  target?: This,
): Subscription;
export declare function when<T>(predicate: ComputedReadFunction<T>): Promise<T & {}>;

export interface ComputedContext {
  isInitial(): boolean;
  getDependencies(): Subscribable[];
  getDependenciesCount(): number;
  registerDependency(subscribable: core.Subscribable<any>): void;
}

export declare let computedContext: ComputedContext & { ignore: typeof ignoreDependencies };
export declare let dependencyDetection: typeof computedContext;

export declare function ignoreDependencies<Result, This = undefined, Args extends any[] = []>(
  callback: (this: This, ...args: Args) => Result,
  target?: This,
  args?: Args,
): Result;

export interface Extender<Target extends Subscribable = any, Option = any> {
  (target: Target, option: Option): Target;
}

type DeclaredExtenders<Options> = {
  [Name in keyof Options]-?: Extender<Subscribable, Exclude<Options[Name], undefined>>;
};

export interface Extenders<T = any> extends DeclaredExtenders<Declared<ExtendersOptions<T>>> {
  [name: string]: Extender;
}

export declare let extenders: Extenders;

export {};
