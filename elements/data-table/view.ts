import { pureComputed } from '../../src/signals/computed.js';
import { reportUnhandled } from '../../src/signals/errors.js';
import { follow } from '../../src/signals/foreign.js';
import { fold } from '../shared/data/fold.js';
import { cellTextIn, type Column } from './columns.js';
import { mapRows } from './map-rows.js';
import { RowOrder, sortedIndexes, sortKeyOf, type SortDirection } from './sort.js';

/** What decides which rows show, and in what order. Reading any of it is tracked. */
interface ViewSource<Row> {
  readonly rows: readonly Row[] | null;
  readonly filter: string | ((row: Row) => unknown) | null;
  readonly sortField: string | null;
  readonly sortDirection: SortDirection;
}

/** Whether each row passes. One that the predicate throws on does, and one error is reported however many rows there are. */
function testRows<Row>(rows: Row[], predicate: (row: Row) => unknown): unknown[] {
  let reported = false;
  return rows.map((row) => {
    try {
      return predicate(follow(row) as Row);
    } catch (error) {
      if (!reported) reportUnhandled(error);
      reported = true;
      return true;
    }
  });
}

/**
 * Makes the function that gives the rows to show, as a new array after each change. Order and searchable text are
 * kept apart, so typing in a filter neither sorts nor reads a field again.
 */
export function createView<Row>(
  source: ViewSource<Row>,
  columns: () => Column[],
  context: () => { locale?: string },
  isLinked: () => boolean,
): () => Row[] {
  const all = { rows: (): readonly Row[] => source.rows ?? [], isLinked };

  const keys = mapRows(all, (rows) => {
    // The context is written when fields may have changed without notice.
    context();
    const { sortField } = source;
    return rows.map((row) => sortKeyOf(row, sortField));
  });
  const sorter = pureComputed(() => new RowOrder(source.sortDirection, context().locale));
  const order = pureComputed(() => {
    const rows = all.rows();
    const { sortField } = source;
    if (!sortField) return Array.from(rows.keys());
    if (isLinked()) return sorter().indexesOf(keys());
    return sortedIndexes(rows, sortField, source.sortDirection, context().locale);
  });

  const texts = mapRows(all, (rows) => {
    const textOf = cellTextIn(context().locale);
    const searched = columns();
    return rows.map((row) => searched.map((column) => fold(textOf(row, column))).join('\n'));
  });

  const verdicts = mapRows(all, (rows) => {
    context();
    const { filter } = source;
    return typeof filter === 'function' ? testRows(rows, filter) : [];
  });

  return pureComputed(() => {
    const { filter } = source;
    const rows = all.rows();
    const query = typeof filter === 'string' && fold(filter);
    let indexes = order();
    if (query) {
      const searchable = texts();
      indexes = indexes.filter((index) => searchable[index].includes(query));
    } else if (typeof filter === 'function') {
      const passes = verdicts();
      indexes = indexes.filter((index) => passes[index]);
    }
    return indexes.map((index) => rows[index]);
  });
}
