/** An observable or a computed, by the shape that ours and Knockout's share. */
export interface Source<T> {
  peek(): T;
  subscribe(changed: () => void): { dispose(): void };
}

/** An observable for a property of `Element`. Only an element that is made with Knockon can be linked to one. */
export type Linkable<Element, Value> = 'signals' extends keyof Element ? Source<Value> : never;

/** A tag in a template cannot be given a type argument for its items, and `unknown` would refuse its callbacks. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyItem = any;

/** Whether any overload takes a value. Assignability cannot tell, since a reader ignores its arguments. */
export type IsWritable<Given> = Given extends {
  (...first: infer First): unknown;
  (...second: infer Second): unknown;
  (...third: infer Third): unknown;
}
  ? First | Second | Third extends []
    ? false
    : true
  : false;
