// A component's `value` may have any type. This is what a form makes of each.
import type { FormValue } from '../../../element/form-control.js';
import { formEntries } from '../../../element/form/form-entries.js';
import { survivesJson } from '../../../element/form/saved-state.js';
import { unwrap } from '../../../signals/checks.js';
import { isDate } from '../../../signals/is-date.js';

/** It goes by the name of the class, because each window has its own. */
function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

function itemsOf(value: unknown): unknown[] | undefined {
  return /^(Array|Set|FileList)$/.test(kindOf(value)) ? [...(value as Iterable<unknown>)] : undefined;
}

/** Whether `value` is an object that has no text of its own. */
function isPlain(value: unknown): boolean {
  return (
    kindOf(value) === 'Object' && (!('toString' in (value as object)) || String(value) === '[object Object]')
  );
}

function toEntry(value: unknown): string | File {
  if (/^(File|Blob)$/.test(kindOf(value))) return value as File;
  if (isDate(value)) return value.toJSON() ?? '';
  const isData = Array.isArray(value) || isPlain(value);
  return isData ? JSON.stringify(value, (_key, field: unknown) => unwrap(field)) : String(value);
}

/** What is submitted under `name`. A boolean is submitted as a checkbox is, and a list as a multiple select is. */
export function toFormValue(name: string, value: unknown): FormValue {
  if (value == null || value === false) return null;
  if (value === true) return 'on';
  if (kindOf(value) === 'FormData') return value as FormData;
  const items = itemsOf(value)?.filter((item) => item != null);
  return items ? formEntries(name, items.map(toEntry)) : toEntry(value);
}

/** Whether a required control lacks a value. A number that starts as 0 has no other way to be unanswered. */
export function isMissing(value: unknown, fallback: unknown): boolean {
  if (value === 0) return fallback === 0;
  return value == null || value === '' || value === false || itemsOf(value)?.length === 0;
}

/** Whether JSON gives back an equal copy of `value`. */
function isJsonData(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isJsonData);
  if (survivesJson(value)) return true;
  return (
    !!value && Object.getPrototypeOf(value) === Object.prototype && Object.values(value).every(isJsonData)
  );
}

/** What to keep of `value` for Back, or `undefined` if it would not come back as it is. */
export function toSaved(value: unknown): unknown {
  if (isDate(value)) return { time: value.getTime() };
  // An emptied control is saved too, or it would come back with the value of its attribute.
  return isJsonData(value ?? null) ? { data: value ?? null } : undefined;
}

/** The value that `toSaved` was given. What the browser fills in by itself is bare text. */
export function fromSaved(saved: unknown): unknown {
  if (typeof saved !== 'object' || !saved) return saved;
  const { time, data } = saved as { time?: number; data?: unknown };
  return time === undefined ? data : new Date(time);
}
