import { isDate } from '../../signals/is-date.js';
import { isObservable, isObservableArray } from '../../signals/checks.js';
import { observable } from '../../signals/observable.js';
import { observableArray } from '../../signals/observable-array.js';
import { isRecord } from '../../signals/to-js.js';
import type { Observable } from '../../signals/types.js';
import { numericFields } from '../numeric/fields.js';
import type { Parts } from './state.js';

/** An observable, with what validation and `numeric` may have added to it. */
export interface Field extends Observable {
  rules?: Observable<object[]>;
  isModified?: Observable<boolean>;
  formatted?: Field;
  isReadable?: unknown;
}

/** Throws if a node has `#private` members, which a copy would lack. Only the source text of its class shows them. */
export function checkCopyable(nodes: unknown[]): void {
  const classes = new Set(nodes.filter(isRecord).map((node) => Object.getPrototypeOf(node)?.constructor));
  for (const type of classes) {
    if (typeof type !== 'function') continue;
    if (String(type).includes('this.#')) {
      const advice = 'Use snapshot, or freeze the object to share it.';
      throw new TypeError(`draft: cannot copy the #private members of class ${type.name}. ${advice}`);
    }
    classes.add(Object.getPrototypeOf(type));
  }
}

/** A node of the same kind as `node`, with all of its members that are not `parts`. */
export function emptyCopy(node: unknown, parts: Parts): unknown {
  if (isObservable(node)) return isObservableArray(node as Observable<[]>) ? observableArray() : observable();
  if (isDate(node)) return new Date(0);
  if (Array.isArray(node)) return [];
  const members = Object.entries(Object.getOwnPropertyDescriptors(node))
    // Hidden members, such as the `commit` of a draft, belong to the original.
    .filter(([, member]) => member.enumerable)
    .map(([key, member]) => [
      key,
      { ...member, configurable: true, ...(parts.has(key) && { writable: true }) },
    ]);
  return Object.create(Object.getPrototypeOf(node), Object.fromEntries(members));
}

/** Gives `copy` the number format and the rules of `field`. Options that are fields of the model go through `swap`. */
export function copyExtenders(field: Field, copy: Field, swap: (value: unknown) => unknown): void {
  const swapValue = (value: unknown): unknown => {
    if (!isObservable(value)) return value;
    return value === field.isReadable ? copy.isReadable : swap(value);
  };
  const swapMembers = (options: object): object =>
    Object.fromEntries(
      Object.entries(options).map(([name, value]) => [
        name,
        // A rule with several parameters, such as `inRange`, has them in an object.
        name === 'params' && value?.constructor === Object ? swapMembers(value) : swapValue(value),
      ]),
    );
  const options = numericFields.get(field)?.options;
  copy.equalityComparer = field.equalityComparer;
  if (options) copy.extend({ numeric: swapMembers(options) });
  for (const [from, to] of [
    [field, copy],
    [field.formatted, copy.formatted],
  ]) {
    if (!isObservable(from?.rules)) continue;
    to?.extend({ validatable: true });
    to?.rules?.(from.rules().map(swapMembers));
  }
}

/** Hides the validation messages of `field` until it is next edited. */
export function markUnmodified(field: Field): void {
  field.isModified?.(false);
  field.formatted?.isModified?.(false);
}
