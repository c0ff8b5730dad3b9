import type { Observable, ObservableArray } from '../../signals/types.js';

/** Declared as a method, so that a callback may say which data it expects. */
type Callback<Args extends unknown[]> = { call(...args: Args): unknown }['call'];

export interface CreateOptions<Data = unknown, Parent = unknown> {
  data: Data;
  /** The view model that gets the result. */
  parent: Parent;
  /** For a row: return this to leave the row out. */
  skip?: unknown;
}

export interface UpdateOptions<Data = unknown, Target = unknown, Parent = unknown> {
  data: Data;
  parent: Parent;
  /** The present value. */
  target: Target;
  /** The observable that holds `target`, if one does. */
  observable?: Observable<Target>;
}

export type RowStatus = 'added' | 'retained' | 'deleted';

/** How to map a property, or each row if it is an array. */
export interface PropertyOptions {
  /** Identifies a row. It is called with data and with mapped rows. */
  key?: Callback<[item: unknown]>;
  create?: Callback<[options: CreateOptions]>;
  /** Returns the value to store. */
  update?: Callback<[options: UpdateOptions]>;
  arrayChanged?: Callback<[status: RowStatus, row: unknown]>;
}

/** Keeps the instances of a class whole in the view model, and converts them from and to data. */
export interface Converter<Value = unknown, Data = unknown> {
  type: abstract new (...args: never[]) => Value;
  /** Whether `fromJS` is to convert this piece of data. */
  matches?(data: unknown, path: string): boolean;
  fromJS?(data: Data): Value;
  toJS?(value: Value): Data;
}

export interface OptionLists {
  /** Properties to leave out. */
  ignore: string[];
  /** Properties for `toJS` to write although the data did not have them. */
  include: string[];
  /** Properties to assign as they are. */
  copy: string[];
  /** If there are any, the only properties to make observable. */
  observe: string[];
  converters?: Converter[];
}

/** The lists, the callbacks for the root, and `PropertyOptions` under the name of any property. */
export interface MappingOptions extends PropertyOptions, Partial<OptionLists> {
  [property: string]: PropertyOptions | readonly unknown[] | Callback<never[]> | undefined;
}

/** What a mapped view model remembers. */
export interface Settings extends OptionLists {
  mappedProperties: Record<string, boolean>;
  copiedProperties: Record<string, boolean>;
  [property: string]: unknown;
}

/** An observable array that finds its rows by their key. */
export interface MappedArray<Row = unknown> extends ObservableArray<Row> {
  mappedIndexOf(item: unknown): number;
  mappedGet(item: unknown): Row | undefined;
  /** Adds a row through `create` and `update`. Throws if its key is taken. */
  mappedCreate(data: unknown): Row;
  /** Takes an item, or a test that is given each key. */
  mappedRemove(itemOrTest: unknown): Row[];
  mappedRemoveAll(items?: readonly unknown[]): Row[];
  mappedDestroy(itemOrTest: unknown): void;
  mappedDestroyAll(items?: readonly unknown[]): void;
}

type AnyFunction = (...args: never[]) => unknown;

type Whole = Date | RegExp | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | { toJSON(): unknown };

/** What `fromJS` makes of an item of an array. */
export type MappedRow<T> = T extends Whole | AnyFunction
  ? T
  : T extends readonly (infer Item)[]
    ? MappedRow<Item>[]
    : T extends object
      ? { -readonly [Key in keyof T]: Mapped<T[Key]> }
      : T;

type MappedObject<T> = T extends readonly (infer Item)[] ? MappedArray<MappedRow<Item>> : MappedRow<T>;

/** What `fromJS` makes of `T` with no options. An object that may be null is observable if it starts as null. */
export type Mapped<T> = unknown extends T
  ? T
  : [Exclude<Extract<T, object>, Whole>] extends [never]
    ? Observable<T>
    : MappedObject<Extract<T, object>> | ([T] extends [object] ? never : Observable<MappedRow<T>>);
