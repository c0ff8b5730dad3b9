import type { Splice } from './array-edits.js';
import { findStationary, matchItems } from './array-match.js';

/** How the rows of a list are made, moved and taken away. `before` is missing at the end of the list. */
export interface RowActions<Row> {
  create(item: unknown, index: number, before: Row | undefined): Row;
  move(row: Row, before: Row | undefined): void;
  remove(rows: Row[]): void;
}

/** Keeps one row for each item of an array, with as few edits as it can. */
export class RowList<Row> {
  private updating = false;
  /** The items that arrived during an update. */
  private waiting: readonly unknown[] | undefined;

  constructor(
    private readonly actions: RowActions<Row>,
    public items: unknown[] = [],
    public rows: Row[] = [],
  ) {}

  /**
   * Makes the rows match `items`, and returns the first index whose row may be another one now. `splices`, if
   * known, are what changed since last time.
   */
  update(items: readonly unknown[], splices?: Splice[]): number {
    // An action can change the array: removing a row blurs its field, and the handler runs there and then.
    if (this.updating) {
      this.waiting = items;
      return this.rows.length;
    }
    this.updating = true;
    try {
      let first = this.apply(items, splices);
      while (this.waiting) {
        const latest = this.waiting;
        this.waiting = undefined;
        first = this.apply(latest);
      }
      return first;
    } finally {
      this.updating = false;
      this.waiting = undefined;
    }
  }

  private apply(items: readonly unknown[], splices?: Splice[]): number {
    const splice = splices?.length === 1 ? splices[0] : undefined;
    // The lengths disagree when someone has also changed the plain array behind the observable's back.
    if (splice && this.items.length - splice.deleteCount + splice.items.length === items.length) {
      const { start, deleteCount } = splice;
      const end = start + deleteCount;
      const rows = this.edit(
        this.items.slice(start, end),
        this.rows.slice(start, end),
        splice.items,
        start,
        this.rows[end],
      );
      this.items.splice(start, deleteCount, ...splice.items);
      this.rows.splice(start, deleteCount, ...rows);
      return start;
    }
    const snapshot = Array.from(items);
    this.rows = this.edit(this.items, this.rows, snapshot, 0, undefined);
    this.items = snapshot;
    return 0;
  }

  /** Turns the stretch of rows that begins at `offset` and ends before `next` into one for `items`. */
  private edit(
    oldItems: unknown[],
    oldRows: Row[],
    items: unknown[],
    offset: number,
    next: Row | undefined,
  ): Row[] {
    const { actions } = this;
    const origins = matchItems(oldItems, items);
    const kept = new Uint8Array(oldRows.length);
    for (const origin of origins) if (origin >= 0) kept[origin] = 1;
    actions.remove(oldRows.filter((_, index) => !kept[index]));

    // In document order, each row that is new or out of place goes in before the next one that stays put.
    const stationary = findStationary(origins);
    let stop = 0;
    return origins.map((origin, index) => {
      if (index === stationary[stop]) {
        stop++;
        return oldRows[origin];
      }
      const before = stop < stationary.length ? oldRows[origins[stationary[stop]]] : next;
      if (origin < 0) return actions.create(items[index], offset + index, before);
      actions.move(oldRows[origin], before);
      return oldRows[origin];
    });
  }
}
