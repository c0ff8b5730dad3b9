import { isObservable } from './checks.js';
import type { Plain } from './types.js';

/** How many observables inside one another are unwrapped. Without a limit, one that holds itself would never end. */
const MAX_UNWRAPS = 10;

/** Whether `value` is made of its properties, unlike a date, a map, a file or a DOM node. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Whether `value` is a view model even though it is no record: an error, say, or a class with a tag of its own. */
function holdsObservables(value: unknown): boolean {
  if (typeof value !== 'object' || !value || ArrayBuffer.isView(value) || 'nodeType' in value) return false;
  return Object.values(value).some((member) => isObservable(member));
}

/** A deep copy of `root` with every observable replaced by its value. Shared and circular references stay so. */
export function toJS<T>(root: T): Plain<T> {
  if (!arguments.length) throw new TypeError('When calling ko.toJS, pass the object you want to convert.');
  const copies = new Map<unknown, Record<string, unknown>>();

  function copyOf(value: unknown): unknown {
    for (let depth = 0; isObservable(value) && depth < MAX_UNWRAPS; depth++) value = value();
    if (!Array.isArray(value) && !isRecord(value) && !holdsObservables(value)) return value;
    if (!copies.has(value)) copies.set(value, Array.isArray(value) ? ([] as never) : {});
    return copies.get(value);
  }

  const result = copyOf(root);
  // Iterating a map also visits what is added meanwhile, so depth costs no stack.
  for (const [original, copy] of copies as Map<Record<string, unknown>, Record<string, unknown>>) {
    if (Array.isArray(original)) {
      for (let i = 0; i < original.length; i++) copy[i] = copyOf(original[i]);
      if ('toJSON' in original) copy.toJSON = original.toJSON;
    } else {
      for (const key in original) if (key !== '__proto__') copy[key] = copyOf(original[key]);
    }
  }
  return result as Plain<T>;
}

/** `JSON.stringify` of `toJS(root)`. */
export function toJSON(
  root: unknown,
  replacer?: ((key: string, value: never) => unknown) | (string | number)[] | null,
  space?: string | number,
): string {
  return JSON.stringify(toJS(root), replacer as never, space);
}
