import { pureComputed } from '../../src/signals/computed.js';
import { reportUnhandled } from '../../src/signals/errors.js';
import { follow } from '../../src/signals/foreign.js';
import { fold } from '../shared/data/fold.js';
import { cellTextIn, type Column } from './columns.js';
import { sortedIndexes, type SortDirection } from './sort.js';

/** What decides which rows show, and in what order. Reading any of it is tracked. */
interface ViewSource<Row> {
  readonly rows: readonly Row[] | null;
  readonly filter: string | ((row: Row) => unknown) | null;
  readonly sortField: string | null;
  readonly sortDirection: SortDirection;
}

/** A row that the predicate throws on stays, and one error is reported however many rows there are. */
function filterBy<Row>(rows: Row[], predicate: (row: Row) => unknown): Row[] {
  let reported = false;
  return rows.filter((row) => {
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
): () => Row[] {
  const order = pureComputed(() => {
    const rows = source.rows ?? [];
    const { sortField } = source;
    return sortField
      ? sortedIndexes(rows, sortField, source.sortDirection, context().locale)
      : Array.from(rows.keys());
  });

  const texts = pureComputed(() => {
    const textOf = cellTextIn(context().locale);
    const searched = columns();
    return Array.from(source.rows ?? [], (row) =>
      searched.map((column) => fold(textOf(row, column))).join('\n'),
    );
  });

  return pureComputed(() => {
    const { filter } = source;
    const rows = source.rows ?? [];
    const query = typeof filter === 'string' && fold(filter);
    let indexes = order();
    if (query) {
      const searchable = texts();
      indexes = indexes.filter((index) => searchable[index].includes(query));
    }
    const shown = indexes.map((index) => rows[index]);
    return typeof filter === 'function' ? filterBy(shown, filter) : shown;
  });
}
