import type { mapping as api } from '../../model/mapping/index.js';
import type * as model from '../../model/mapping/types.js';
import type { Plain } from '../../signals/types.js';
import type { Observable, ObservableArray } from './observables.js';

interface Callbacks {
  key?(item: any): unknown;
  create?(options: model.CreateOptions<any, any>): unknown;
  update?(options: model.UpdateOptions<any, any, any>): unknown;
  arrayChanged?(status: model.RowStatus, row: any): unknown;
}

interface Options extends Callbacks, Partial<model.OptionLists> {
  [property: string]: Callbacks | readonly unknown[] | Function | boolean | undefined;
}

type MappedArray<Row> = ObservableArray<Row> & {
  mappedIndexOf(item: any): number;
  mappedGet(item: any): Row | undefined;
  mappedCreate(data: any): Row;
  mappedRemove(itemOrTest: ((key: any) => unknown) | {}): Row[];
  mappedRemoveAll(items?: readonly any[]): Row[];
  mappedDestroy(itemOrTest: ((key: any) => unknown) | {}): void;
  mappedDestroyAll(items?: readonly any[]): void;
};

/** Objects that are held as one value. Maps and sets go by their shape, as a project's `lib` may lack them. */
type Whole = Date | RegExp | { size: number; has: Function } | { toJSON(): unknown };

type Row<T> = T extends Whole | Function
  ? T
  : T extends readonly (infer Item)[]
    ? Row<Item>[]
    : T extends object
      ? { -readonly [Key in keyof T]: Mapped<T[Key]> }
      : T;

type MappedObject<T> = T extends readonly (infer Item)[] ? MappedArray<Row<Item>> : Row<T>;

/** `Mapped` of `knockon/mapping`, made of the observables that have an application's own methods. */
type Mapped<T> = unknown extends T
  ? any
  : [Exclude<Extract<T, object>, Whole>] extends [never]
    ? Observable<T>
    : MappedObject<Extract<T, object>> | ([T] extends [object] ? never : Observable<Row<T>>);

interface Loosened {
  fromJS<Data>(data: Data): Mapped<Data>;
  fromJS<Data, Target extends object = Mapped<Data> & object>(
    data: Data,
    options: Options | undefined,
  ): Target;
  fromJS<Target extends object>(data: unknown, target: Target): Target;
  fromJS<Target>(data: unknown, options: Options | null | undefined, target: Target): Target;
  // The plugin's declarations take the type of the data where the two overloads above take that of the target.
  fromJS<Data>(data: Data | readonly Data[], options: Options | object | null | undefined, target?: any): any;
  fromJSON<Data = any>(json: string, options?: Options): Mapped<Data>;
  fromJSON<Target extends object>(json: string, target: Target): Target;
  fromJSON<Target>(json: string, options: Options | null | undefined, target: Target): Target;
  toJS<T>(root: T, options?: Options | null): Plain<T>;
  toJS<Data = any>(root: any, options?: object | null): Data;
  toJSON<T>(
    root: T,
    options?: Options | null,
    replacer?: ((key: string, value: any) => unknown) | (string | number)[] | null,
    space?: string | number,
  ): string;
  visitModel(root: any, visit: ((value: any, path: any) => unknown) | Function, options?: object | null): any;
}

export declare let mapping: Omit<typeof api, keyof Loosened> & Loosened;

export {};
