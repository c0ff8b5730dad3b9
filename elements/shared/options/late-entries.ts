import type { FormValue } from '../../../src/element/form-control.js';

function entriesOf(value: FormValue, name: string): FormDataEntryValue[] {
  if (value === null) return [];
  return typeof value === 'object' && 'getAll' in value ? value.getAll(name) : [value];
}

/** Replaces the entries that one control has put in `data`. They keep their place, if it had any. */
export function replaceEntries(data: FormData, name: string, old: FormValue, current: FormValue): void {
  const before = entriesOf(old, name);
  const after = entriesOf(current, name);
  if (before.length === after.length && before.every((value, index) => value === after[index])) return;
  const entries = [...data];
  const startsRun = (_entry: unknown, start: number): boolean =>
    before.every(
      (value, offset) => entries[start + offset]?.[0] === name && entries[start + offset][1] === value,
    );
  const start = before.length ? entries.findIndex(startsRun) : entries.length;
  if (start < 0) return;
  entries.splice(start, before.length, ...after.map((value): [string, FormDataEntryValue] => [name, value]));
  for (const key of new Set(data.keys())) data.delete(key);
  for (const [key, value] of entries) data.append(key, value);
}
