import { isDate } from '../../src/signals/is-date.js';
import { readField } from '../shared/data/field-path.js';
import { toText } from '../shared/data/to-text.js';

export type SortDirection = 'ascending' | 'descending';

/** Nothing stands for an empty value. */
type Key = number | bigint | string | undefined;

function keyOf(value: unknown): Key {
  if (typeof value === 'bigint') return value;
  if (typeof value === 'number' || typeof value === 'boolean' || isDate(value))
    return Number.isNaN(+value) ? undefined : +value;
  const text = toText(value).trim();
  // A collator reads neither signs nor fractions, and a number cannot hold a long id.
  if (/^-?\d{16,}$/.test(text)) return BigInt(text);
  return /^[-+]?(\d+(\.\d*)?|\.\d+)$/.test(text) ? Number(text) : text || undefined;
}

/**
 * The indexes of `rows` in sorted order. Numbers come before text, equal rows keep their order, and empty values
 * are last in either direction. Each field is read once.
 */
export function sortedIndexes(
  rows: readonly unknown[],
  field: string,
  direction: SortDirection,
  locale: string | undefined,
): number[] {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const sign = direction === 'descending' ? -1 : 1;
  const keys = Array.from(rows, (row) => keyOf(readField(row, field)));
  return Array.from(keys.keys()).sort((left, right) => {
    const a = keys[left];
    const b = keys[right];
    if (a === undefined || b === undefined) return +(a === undefined) - +(b === undefined);
    if (typeof a === 'string') return sign * (typeof b === 'string' ? compare(a, b) : 1);
    return sign * (typeof b === 'string' || a < b ? -1 : +(a > b));
  });
}
