import { resolveLocale } from '../../src/model/locale.js';
import { isDate } from '../../src/signals/is-date.js';
import { readField } from '../shared/data/field-path.js';
import { toText } from '../shared/data/to-text.js';

export type SortDirection = 'ascending' | 'descending';

/** With more new rows than this, sorting afresh is quicker than putting each in its place. */
const MOST_INSERTIONS = 100;

/** What a cell is sorted by. An empty cell has `undefined`. */
export type Key = number | bigint | string | undefined;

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

/** What `row` is sorted by. */
export function sortKeyOf(row: unknown, field: string | null): Key {
  return keyOf(readField(row, field));
}

/** Sorts rows by their keys, and remembers the order so that rows which are appended need only be put into it. */
export class RowOrder {
  readonly #collator: Intl.Collator;
  readonly #sign: number;
  #keys: readonly Key[] = [];
  #indexes: number[] = [];

  constructor(direction: SortDirection, locale: string | undefined) {
    this.#collator = new Intl.Collator(resolveLocale(locale), { numeric: true });
    this.#sign = direction === 'descending' ? -1 : 1;
  }

  /**
   * The indexes of `keys` in sorted order. Numbers come before text, equal rows keep their order, and empty values
   * are last in either direction.
   */
  indexesOf(keys: readonly Key[]): number[] {
    const known = this.#keys;
    const added = keys.length - known.length;
    if (added >= 0 && added <= MOST_INSERTIONS && known.every((key, index) => key === keys[index])) {
      this.#indexes = this.#indexes.slice();
      for (let index = known.length; index < keys.length; index++) this.#insert(index, keys);
    } else {
      this.#indexes = Array.from(keys.keys()).sort((left, right) => this.#compare(keys[left], keys[right]));
    }
    this.#keys = keys;
    return this.#indexes;
  }

  #insert(index: number, keys: readonly Key[]): void {
    const indexes = this.#indexes;
    let low = 0;
    let high = indexes.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#compare(keys[indexes[middle]], keys[index]) <= 0) low = middle + 1;
      else high = middle;
    }
    indexes.splice(low, 0, index);
  }

  #compare(a: Key, b: Key): number {
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    return this.#sign * compareKeys(a, b, this.#collator);
  }
}

/** The indexes of `rows` in sorted order, when no more will be appended. Each field is read once. */
export function sortedIndexes(
  rows: readonly unknown[],
  field: string,
  direction: SortDirection,
  locale: string | undefined,
): number[] {
  return new RowOrder(direction, locale).indexesOf(Array.from(rows, (row) => sortKeyOf(row, field)));
}
