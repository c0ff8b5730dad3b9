import { html, nothing, type TemplateResult } from 'lit';
import { watch } from '../../src/element/directives/watch.js';
import { follow } from '../../src/signals/foreign.js';
import { fill } from '../shared/data/fill.js';
import { customContent } from '../shared/lists/custom-content.js';
import type { Column } from './columns.js';

/** How rows are selected. */
export interface RowSelection {
  multiple: boolean;
  label: string;
  has(row: unknown): boolean;
  /** Corrects a checkbox that the browser has toggled, because the click on the row decides what is selected. */
  settle(change: Event, row: unknown): void;
}

/** How the rows of one table are drawn. */
export interface RowOptions {
  columns: Column[];
  virtual: boolean;
  textOf(row: unknown, column: Column): string;
  show(content: unknown): unknown;
  selection?: RowSelection;
}

function contentOf(row: unknown, index: number, column: Column, options: RowOptions): unknown {
  const text = (): string => options.textOf(row, column);
  return column.render ? options.show(customContent(() => column.render?.(row, index), text)) : text();
}

/** The name of a row: its first field. */
export function nameOf(row: unknown, options: RowOptions): string {
  const column = options.columns.find(({ field }) => field);
  return column ? options.textOf(row, column) : '';
}

function renderSelector(row: unknown, selection: RowSelection, options: RowOptions): TemplateResult {
  return html`<td class="selector" role="gridcell">
    <input
      part="checkbox"
      type=${selection.multiple ? 'checkbox' : 'radio'}
      tabindex="-1"
      data-selector
      aria-label=${watch(() => fill(selection.label, { name: nameOf(row, options) }))}
      .checked=${watch(() => selection.has(row))}
      @input=${(event: Event) => event.stopPropagation()}
      @change=${(event: Event) => selection.settle(event, row)}
    />
  </td>`;
}

/**
 * Draws one row. Each cell and the selection are watched separately, so that a change to one redraws nothing else.
 * The roles are explicit because a virtual table is not laid out as a table, and some browsers then drop them.
 */
export function renderRow(given: unknown, index: number, options: RowOptions): TemplateResult {
  const row = follow(given);
  const { selection } = options;
  const cells = options.columns.map(
    (column) =>
      html`<td part="cell" role=${selection ? 'gridcell' : 'cell'} data-align=${column.align ?? nothing}>
        ${watch(() => contentOf(row, index, column, options))}
      </td>`,
  );
  return html`<tr
    part=${selection ? watch(() => (selection.has(row) ? 'row selected' : 'row')) : 'row'}
    role="row"
    aria-rowindex=${options.virtual ? index + 2 : nothing}
    aria-selected=${selection ? watch(() => selection.has(row)) : nothing}
  >
    ${selection ? renderSelector(row, selection, options) : nothing}${cells}
  </tr>`;
}
