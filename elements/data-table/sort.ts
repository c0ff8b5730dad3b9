import { resolveLocale } from '../../src/model/locale.js';
import { isDate } from '../../src/signals/is-date.js';
import { readField } from '../shared/data/field-path.js';
import { toText } from '../shared/data/to-text.js';

export type SortDirection = 'ascending' | 'descending';

/** What a cell is sorted by. An empty cell has `undefined`. */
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

/** Compares two keys in ascending order, in which numbers come before text. */
function compareKeys(a: NonNullable<Key>, b: NonNullable<Key>, collator: Intl.Collator): number {
  if (typeof a === 'string') return typeof b === 'string' ? collator.compare(a, b) : 1;
  if (typeof b === 'string' || a < b) return -1;
  return a > b ? 1 : 0;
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
  const collator = new Intl.Collator(resolveLocale(locale), { numeric: true });
  const sign = direction === 'descending' ? -1 : 1;
  const keys = Array.from(rows, (row) => keyOf(readField(row, field)));
  return Array.from(keys.keys()).sort((left, right) => {
    const a = keys[left];
    const b = keys[right];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    return sign * compareKeys(a, b, collator);
  });
}
