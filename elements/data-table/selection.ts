import { observable } from '../../src/signals/observable.js';
import type { RowSelection } from './row.js';

interface Host<Row> extends HTMLElement {
  value: Row | Row[] | null;
  readonly selection: string;
  readonly selectRowLabel: string;
  readonly visibleRows: Row[];
}

/** Stands between a table's `value` and the set of rows that is selected. */
export class TableSelection<Row> {
  /** The selection as the rows show it. */
  readonly shown = observable<ReadonlySet<unknown>>(new Set());
  readonly #host: Host<Row>;
  #picked?: unknown;

  constructor(host: Host<Row>) {
    this.#host = host;
  }

  get enabled(): boolean {
    return this.multiple || this.#host.selection === 'single';
  }

  get multiple(): boolean {
    return this.#host.selection === 'multiple';
  }

  get rows(): ReadonlySet<unknown> {
    const { value } = this.#host;
    return new Set<unknown>(this.multiple && Array.isArray(value) ? value : value === null ? [] : [value]);
  }

  /** Whether the value is the one that the user last made, and not one made by code. */
  get byUser(): boolean {
    return this.#host.value === this.#picked;
  }

  /** Selects these rows for the user, and fires the events. */
  pick(rows: ReadonlySet<unknown>): void {
    const host = this.#host;
    const before = this.rows;
    if (rows.size === before.size && [...rows].every((row) => before.has(row))) return;
    // In the order of the table, and then those that do not show at present.
    const ordered = [...new Set([...host.visibleRows.filter((row) => rows.has(row)), ...rows])] as Row[];
    host.value = this.#picked = this.multiple ? ordered : ordered[0];
    for (const type of ['input', 'change'])
      host.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }

  /** What a row needs to draw its checkbox or radio button, if it has one. */
  forRows(): RowSelection | undefined {
    if (!this.enabled) return undefined;
    return {
      multiple: this.multiple,
      label: this.#host.selectRowLabel,
      has: (row) => this.shown().has(row),
      settle: (box, row) => {
        box.checked = this.rows.has(row);
        if (box.matches(':focus:not(:focus-visible)')) this.#host.focus({ preventScroll: true });
      },
    };
  }
}
