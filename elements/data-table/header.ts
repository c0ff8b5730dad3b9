import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { follow } from '../../src/signals/foreign.js';
import { toText } from '../shared/data/to-text.js';
import { widthOf, type Column } from './columns.js';
import type { SortDirection } from './sort.js';

/** The heading of one column. `direction` is given if the rows are sorted by it. */
export function renderHeading(
  column: Column,
  direction: SortDirection | undefined,
  sortBy: (field: string) => void,
): TemplateResult {
  const { field } = column;
  const label = toText(follow(column.label) ?? field);
  // A heading has to have text, so a column of buttons with no label gets a plain cell.
  if (!label) return html`<td part="header-cell"></td>`;
  return html`<th
    part="header-cell"
    role="columnheader"
    scope="col"
    aria-sort=${direction ?? nothing}
    data-align=${column.align ?? nothing}
  >
    ${
      column.sortable && field
        ? html`<button part="sort-button" type="button" @click=${() => sortBy(field)}>
            <span>${label}</span>
            <svg viewBox="0 0 12 16" aria-hidden="true">
              <path class="up" d="M3 6.5 6 3.5l3 3" />
              <path class="down" d="m3 9.5 3 3 3-3" />
            </svg>
          </button>`
        : label
    }
  </th>`;
}

function renderSelectAll(label: string, selected: number, total: number, toggle: () => void): TemplateResult {
  return html`<input
    part="checkbox select-all"
    type="checkbox"
    aria-label=${label}
    ?disabled=${!total}
    .checked=${live(selected > 0 && selected === total)}
    .indeterminate=${live(selected > 0 && selected < total)}
    @change=${toggle}
    @input=${(event: Event) => event.stopPropagation()}
  />`;
}

/** The heading of the column that selects. */
export function renderSelectorHeading(
  table: { selection: string; selectionColumnLabel: string; selectAllRowsLabel: string },
  rows: readonly unknown[],
  selected: ReadonlySet<unknown>,
  toggleAll: () => void,
): TemplateResult {
  const count = selected.size ? rows.filter((row) => selected.has(follow(row))).length : 0;
  const selectAll =
    table.selection === 'multiple'
      ? renderSelectAll(table.selectAllRowsLabel, count, rows.length, toggleAll)
      : nothing;
  return html`<th class="selector" role="columnheader" scope="col">
    <span class="visually-hidden">${table.selectionColumnLabel}</span>
    ${selectAll}
  </th>`;
}

function tracksOf(widths: (string | undefined)[]): string {
  return widths.map((width) => width ?? 'minmax(9em, 1fr)').join(' ');
}

/** The same sizes as `sizeColumns` gives, for a server's HTML. */
export function columnStyles(columns: Column[]): string {
  const widths = columns.map(widthOf);
  const headings = widths.map((width, index) =>
    width ? `[part=header]>:nth-last-child(${widths.length - index}){--_width:${width}}` : '',
  );
  return `[part=table]{--_tracks:${tracksOf(widths)}}${headings.join('')}`;
}

/** Sizes the columns through the CSSOM, which a strict `style-src` allows. */
export function sizeColumns(table: HTMLTableElement, columns: Column[]): void {
  const widths = columns.map(widthOf);
  const headings = table.tHead?.querySelectorAll<HTMLElement>('[part=header-cell]');
  headings?.forEach(({ style }, index) => style.setProperty('--_width', widths[index] ?? 'auto'));
  table.style.setProperty('--_tracks', tracksOf(widths));
}
