// Gives the rows that are to stay in a list their new indexes, before the list is edited.
import type { Splice } from '../../signals/array-edits.js';
import { matchItems } from '../../signals/array-match.js';
import type { RowList } from '../../signals/row-list.js';
import type { Row } from './row.js';

/** A row whose index has changed. */
export interface Shift {
  row: Row;
  oldIndex: number;
}

function shift(row: Row, index: number, shifts: Shift[] | undefined): void {
  if (row.index !== index) shifts?.push({ row, oldIndex: row.index });
  row.renumber(index);
}

/** For a list that is to show `items`. It adds the rows that it changes to `shifts`, in their new order. */
function renumberAll(list: RowList<Row>, items: readonly unknown[], shifts: Shift[] | undefined): void {
  // Comparing the arrays a second time is worth it only if something can tell.
  if (!shifts && !list.rows.some((row) => row.isCounted)) return;
  matchItems(list.items, items).forEach((origin, index) => {
    if (origin >= 0) shift(list.rows[origin], index, shifts);
  });
}

/** As `renumberAll`. It returns true if `splice` accounts for the change, and then visits no row before it. */
export function renumberAhead(
  list: RowList<Row>,
  items: readonly unknown[],
  splice: Splice | undefined,
  shifts: Shift[] | undefined,
): boolean {
  const { rows } = list;
  const growth = items.length - rows.length;
  if (!splice || splice.items.length - splice.deleteCount !== growth) {
    renumberAll(list, items, shifts);
    return false;
  }
  const { start, deleteCount } = splice;
  const end = start + deleteCount;
  if (deleteCount) {
    matchItems(list.items.slice(start, end), splice.items).forEach((origin, offset) => {
      if (origin >= 0) shift(rows[start + origin], start + offset, shifts);
    });
  }
  if (growth) for (let index = end; index < rows.length; index++) shift(rows[index], index + growth, shifts);
  return true;
}
