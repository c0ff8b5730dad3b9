import * as ko from 'knockout';
import { same } from './same.js';

const text = ko.observable('');
const list = ko.observableArray([1]);
const derived = ko.computed(() => 1);
const writable = ko.pureComputed({ read: () => 1, write: (value) => list([value]) });

export const subscribables: ko.Subscribable[] = [text, list, derived, writable, new ko.subscribable()];
export const numbers: ko.Subscribable<number>[] = [derived, writable, ko.observable(1)];
export const asObservable: ko.Observable<number[]> = list;
export const readers: ko.ReadonlyObservable<number>[] = [derived, ko.observable(1)];
export const readList: ko.ReadonlyObservableArray<number> = list;
export const pure: ko.PureComputed<number> = derived;
export const computeds: ko.Computed<number>[] = [pure, writable];
export const functions: (() => string)[] = [text];
export const setter: (value: string) => void = text;
// @ts-expect-error A computed has no `valueHasMutated`.
export const notObservable: ko.Observable<number> = derived;
// @ts-expect-error The values differ.
export const notNumber: ko.Observable<number> = text;

export function toObservable<T>(value: ko.MaybeObservable<T>): ko.Observable<T> {
  return ko.isObservable<T>(value) ? value : ko.observable(value);
}

export function read<T>(
  value: ko.MaybeSubscribable<T>,
  other: ko.MaybeComputed<T>,
  last: ko.MaybeObservable<T>,
): T[] {
  return [
    ko.unwrap(value),
    ko.unwrap<T>(other),
    ko.utils.unwrapObservable(last),
    ko.utils.peekObservable(value),
  ];
}

export function narrow(
  value: ko.MaybeObservable<string>,
  items: ko.MaybeObservableArray<number>,
  loose: any,
  opaque: unknown,
): void {
  if (ko.isObservable(value)) value(null);
  if (ko.isObservableArray(items)) items.removeAll();
  if (ko.isWriteableObservable(loose)) loose(loose() + 1);
  if (ko.isObservable(loose)) loose(loose().anything);
  if (ko.isObservable(opaque)) opaque.valueHasMutated();
  if (ko.isObservable<number>(opaque)) opaque().toFixed();
  if (ko.isComputed(opaque)) opaque.dispose();
  if (ko.isSubscribable(opaque)) opaque.subscribe((each) => each);
  same<any>()(ko.unwrap(value));
  same<number[]>()(ko.unwrap(items));
  same<any>()(ko.unwrap(loose));
}

declare const optional: ko.Observable<string> | undefined;
ko.unwrap(optional).trim();
same<number[]>()(ko.unwrap(list));
same<number>()(ko.unwrap(writable));
same<number[]>()([derived].map(ko.unwrap));
[text, 'plain'].filter(ko.isObservable).map((each) => each());
Promise.resolve('').then(text);

type ValueOf<T> =
  T extends ko.ObservableArray<infer Item> ? Item[] : T extends ko.Subscribable<infer Value> ? Value : T;
type Observed<T> = { [Key in keyof T]: ko.Observable<T[Key]> };
declare const values: [
  ValueOf<typeof text>,
  ValueOf<typeof list>,
  ValueOf<typeof derived>,
  ReturnType<typeof list>,
];
same<[any, number[], number, number[]]>()(values);
declare function plain<T>(model: Observed<T>): T;
same<string>()(plain({ text }).text);
declare function first<T>(source: ko.Subscribable<T[]>): T;
same<number>()(first(list));

export interface Checked<T> extends ko.Observable<T> {
  isValid: ko.Computed<boolean>;
  error?: string;
  subscribeTo(topic: string): this;
  syncWith(topic: string): Checked<T>;
}
(text as Checked<string>).isValid();
