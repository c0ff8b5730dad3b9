import { isDate } from '../../signals/is-date.js';
import { isObservable, isWritableObservable } from '../../signals/checks.js';
import { isRecord } from '../../signals/to-js.js';
import { api } from './replaceable.js';
import { MARK } from './settings.js';
import type { Settings } from './types.js';

/** `typeof`, but with `'array'` and `'date'`. */
export function getType(value: unknown): string {
  if (Array.isArray(value)) return 'array';
  return isDate(value) ? 'date' : typeof value;
}

export function write(target: unknown, value: unknown): void {
  if (isWritableObservable(target)) target(value);
}

/** Whether `value` is mapped property by property. Instances that know how to serialize themselves are not. */
export function hasParts(value: unknown, { converters }: Settings): value is Record<string, unknown> {
  if (!isRecord(value) || converters?.some(({ type }) => value instanceof type)) return false;
  // Pages replace `getType` to keep the instances of a class whole.
  if (api && api.getType(value) !== 'object') return false;
  return (
    typeof value.toJSON !== 'function' ||
    Object.hasOwn(value, 'toJSON') ||
    MARK in value ||
    Object.values(value).some(isObservable)
  );
}

/** The names of the properties that hold data, inherited ones included. */
export function namesOf(record: object): string[] {
  const names = [];
  for (const name in record) if (name !== MARK && name !== '__proto__') names.push(name);
  return names;
}
