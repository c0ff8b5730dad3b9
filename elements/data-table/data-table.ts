import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { cellsOf } from '../../src/element/cell.js';
import { each } from '../../src/element/directives/each.js';
import { SERVER_STYLES } from '../../src/element/hydration/server-styles.js';
import { KnockonElement } from '../../src/element/knockon-element.js';
import { followLocale } from '../../src/element/localize/lang-watch.js';
import { propType } from '../../src/element/prop-type.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { oneOf } from '../../src/element/types.js';
import { detached } from '../../src/signals/context.js';
import { follow } from '../../src/signals/foreign.js';
import { batch } from '../../src/signals/graph.js';
import { observable } from '../../src/signals/observable.js';
import { passLabelledBy } from '../shared/dom/labelled-by.js';
import { ItemSelection, SELECTIONS } from '../shared/lists/item-selection.js';
import { ItemTemplates } from '../shared/lists/item-templates.js';
import { Listbox } from '../shared/lists/listbox.js';
import { VirtualRows } from '../shared/lists/virtual-rows.js';
import { baseStyles } from '../shared/styles/base.styles.js';
import { cellTextIn, followColumns, sameFields, withTemplates, type Column } from './columns.js';
import { styles } from './data-table.styles.js';
import { columnStyles, renderHeading, renderSelectorHeading, sizeColumns } from './header.js';
import { LazyReader } from './lazy-reader.js';
import { nameOf, renderRow, type RowOptions, type RowSelection } from './row.js';
import { Scroller } from './scroller.js';
import { createView } from './view.js';

export type { Column };

const NAMING_ATTRIBUTES = ['aria-label', 'aria-labelledby'];
/** The properties on which every row depends. */
const ROW_PROPERTIES = ['columns', 'selection', 'virtual', 'selectRowLabel'];

const DIRECTIONS = oneOf('ascending', 'descending');
const FILTER = propType('text or a function', (value) => ['string', 'function'].includes(typeof value));

/**
 * A table of rows that the user may sort, filter and select, with virtual scrolling for long ones.
 *
 * @tagname data-table
 * @attr {string} aria-label - The accessible name, where there is no visible label.
 * @attr {string} aria-labelledby - The ids of the elements that name it.
 * @slot empty - Shown while there are no rows to show, and `loading` is not set.
 * @slot loading - Shown while `loading` is set.
 * @csspart scroller - The box that scrolls.
 * @csspart table - The table.
 * @csspart header - The row of headings.
 * @csspart header-cell - Each heading.
 * @csspart sort-button - The button in a sortable heading.
 * @csspart row - Each row of data.
 * @csspart selected - Each selected row.
 * @csspart cell - Each cell of data.
 * @csspart checkbox - Each checkbox or radio button that selects.
 * @csspart select-all - The checkbox in the header.
 * @csspart empty - The box around the `empty` slot.
 * @csspart loading - The box around the `loading` slot.
 * @cssstate empty - There are no rows to show.
 * @cssstate loading - Rows are on their way.
 * @cssstate virtual - Only the rows near view are in the DOM.
 * @fires {CustomEvent<{ field: string, direction: 'ascending' | 'descending' }>} sort - The user sorted by a column.
 * @fires {Event} input - The user changed the selection.
 * @fires {Event} change - The user changed the selection; follows `input`.
 */
@shipped
export class DataTable<Row = unknown> extends KnockonElement {
  static override styles: CSSResultGroup = [baseStyles, styles];

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...NAMING_ATTRIBUTES];
  }

  /** The rows, which the table never reorders or changes. JSON in the attribute. */
  @property({ type: Array, default: [] }) accessor rows!: readonly Row[] | null;

  /** The columns, or the names of their fields. By default, the fields of the first row. JSON in the attribute. */
  @property({ type: Array, default: [] }) accessor columns!: readonly (Column<Row> | string)[] | null;

  /** Text that a row must have in one of its columns, whatever the case and accents, or a test of a row. */
  @property({ type: FILTER, default: '' }) accessor filter!: string | ((row: Row) => unknown) | null;

  /** The field that the rows are sorted by. Empty for the order of `rows`. */
  @property({ type: String, default: '' }) accessor sortField!: string | null;

  /** The direction of the sort. */
  @property({ type: DIRECTIONS, default: 'ascending' }) accessor sortDirection!: 'ascending' | 'descending';

  /** How many rows the user may select. */
  @property({ type: SELECTIONS, default: 'none' }) accessor selection!: 'none' | 'single' | 'multiple';

  /** Keeps only the rows in or near view in the DOM. */
  @property({ type: Boolean, default: false }) accessor virtual!: boolean;

  /** Shows that rows are on their way. Those already there stay. */
  @property({ type: Boolean, default: false }) accessor loading!: boolean;

  /** The locale for sorting and dates. By default, the nearest `lang`. */
  @property({ type: String, default: '' }) accessor locale!: string;

  /** The table's name for assistive technology. */
  @property({ type: String, default: '' }) accessor label!: string;

  /** Shown while there are no rows to show and the `empty` slot is not filled. */
  @property({ type: String, default: 'No items' }) accessor emptyLabel!: string;

  /** Shown while loading, if the `loading` slot is not filled. */
  @property({ type: String, default: 'Loading' }) accessor loadingLabel!: string;

  /** The name of the checkbox in the header. */
  @property({ type: String, default: 'Select all rows' }) accessor selectAllRowsLabel!: string;

  /** The name of a row's checkbox. `{name}` is the row's first field. */
  @property({ type: String, default: 'Select {name}' }) accessor selectRowLabel!: string;

  /** The heading of the column of radio buttons, for assistive technology. */
  @property({ type: String, default: 'Selection' }) accessor selectionColumnLabel!: string;

  #value?: Row | Row[] | null;
  /** Always the same array, so that reading an empty `value` twice gives equal results. */
  readonly #emptySelection: Row[] = [];
  readonly #selection: ItemSelection = new ItemSelection(this, { items: () => this.visibleRows });
  /** The view's locale. Writing a new object also makes the view compute again. */
  readonly #context = observable<{ locale?: string }>({});
  // Detached, because the element may outlive the reactive scope in which it is created.
  readonly #columns = detached(() => followColumns(this));
  readonly #view = detached(() => createView<Row>(this, this.#columns, this.#context, () => this.#isLinked));
  readonly #viewReader = new LazyReader(this);
  readonly #templates = new ItemTemplates(this);
  #rowOptions!: RowOptions;
  #rowTemplate!: (row: Row, index: number) => unknown;

  readonly #scroller = new Scroller(this);
  readonly #rows: VirtualRows = new VirtualRows(this, {
    body: () => this.#scroller.table.tBodies[0],
    scroller: () => this.#scroller.element,
    focusTarget: () => this.#focusTarget,
    rangeChanged: () => this.#grid.mark(),
  });

  readonly #grid = new Listbox({
    rows: this.#rows,
    list: () => this.#scroller.table,
    selection: this.#selection,
    items: () => this.visibleRows,
    labelOf: (row) => nameOf(row, this.#rowOptions),
  });

  /** The selected row or null; with `selection="multiple"`, an array of the selected rows. */
  @property({ attribute: false })
  set value(value: Row | Row[] | null | undefined) {
    this.#value = value;
  }

  get value(): Row | Row[] | null {
    return this.#value ?? (this.selection === 'multiple' ? this.#emptySelection : null);
  }

  /** The rows that pass the filter, in sorted order. */
  get visibleRows(): Row[] {
    return this.#view().map(follow) as Row[];
  }

  /** Moves focus to the table. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected && !this.hasUpdated) this.performUpdate();
    if (this.hasUpdated) this.#focusTarget.focus(options);
  }

  get #isLinked(): boolean {
    return !!cellsOf(this)?.get('rows')?.source;
  }

  get #focusTarget(): HTMLElement {
    return this.#selection.enabled ? this.#scroller.table : this.#scroller.element;
  }

  readonly #sortBy = (field: string): void => {
    const direction =
      field === this.sortField && this.sortDirection !== 'descending' ? 'descending' : 'ascending';
    batch(() => {
      this.sortField = field;
      this.sortDirection = direction;
    });
    this.dispatchEvent(
      new CustomEvent('sort', { detail: { field, direction }, bubbles: true, composed: true }),
    );
  };

  #rowSelection(): RowSelection {
    const selection = this.#selection;
    return {
      multiple: selection.multiple,
      label: this.selectRowLabel,
      has: (row) => selection.shows(row),
      settle: ({ target, isTrusted }, row) => {
        const box = target as HTMLInputElement;
        // A box that was ticked before hydration is told of with no click.
        if (!isTrusted && box.checked !== selection.selected.has(row)) box.closest('tr')?.click();
        box.checked = selection.selected.has(row);
        if (box.matches(':focus:not(:focus-visible)')) this.focus({ preventScroll: true });
      },
    };
  }

  #prepareRows(columns: Column[], locale: string | undefined): void {
    this.#rowOptions = {
      columns,
      virtual: this.virtual,
      textOf: cellTextIn(locale),
      show: this.#templates.show,
      selection: this.#selection.enabled ? this.#rowSelection() : undefined,
    };
    const options = this.#rowOptions;
    // `each` renders a row again when its index changes only if the template declares that parameter. The rest
    // parameter hides it from `each` when no column uses the index.
    this.#rowTemplate = columns.some((column) => column.render && column.render.length !== 1)
      ? (row, index): unknown => renderRow(row, index, options)
      : (...args): unknown => renderRow(...args, options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Compute the view again: the language may differ here, and Knockout's observables were not followed while the
    // table was disconnected.
    this.#context({ ...this.#context.peek() });
    this.requestUpdate();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (NAMING_ATTRIBUTES.includes(name)) this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const locale = followLocale(this, this.locale);
    const localeChanged = locale !== this.#context.peek().locale;
    if (localeChanged) this.#context({ locale });
    const columns = this.#columns();
    // Assigning the same plain array again is the only way to say that plain fields have changed.
    const reassigned = changed.get('rows') === this.rows && !this.#isLinked;
    if (
      this.#templates.refresh() ||
      !this.hasUpdated ||
      localeChanged ||
      reassigned ||
      ROW_PROPERTIES.some((name) => changed.has(name)) ||
      !sameFields(columns, this.#rowOptions.columns)
    ) {
      this.#prepareRows(withTemplates(this.localName, columns, this.#templates), locale);
    }
    if (changed.has('value') || changed.has('selection')) this.#selection.show();
    this.toggleState('empty', !this.#view().length);
    this.toggleState('loading', this.loading);
    this.toggleState('virtual', this.virtual);
  }

  readonly #toggleAll = (): void => {
    this.#grid.toggleAll();
    // Render again to reset the checkbox, which has toggled itself even if the selection was refused.
    this.requestUpdate();
  };

  #renderStatus(empty: boolean): unknown {
    if (this.loading) return html`<div part="loading"><slot name="loading">${this.loadingLabel}</slot></div>`;
    return empty ? html`<div part="empty"><slot name="empty">${this.emptyLabel}</slot></div>` : nothing;
  }

  protected override render(): TemplateResult {
    const { virtual, sortField, sortDirection } = this;
    const rows = this.#viewReader.read(this.#view);
    const columns = this.#columns();
    const grid = this.#selection.enabled ? this.#grid : undefined;
    const name = this.label || this.getAttribute('aria-label') || nothing;
    const gridTabIndex = rows.length ? 0 : -1;
    const sorted = sortField ? columns.find(({ field }) => field === sortField) : undefined;
    const headings = columns.map((column) =>
      renderHeading(column, column === sorted ? sortDirection : undefined, this.#sortBy),
    );
    return html`
      <div part="scroller" role="group" tabindex="-1" aria-label=${name} @keydown=${this.#rows.onKeyDown}>
        <table
          part="table"
          role=${grid ? 'grid' : 'table'}
          tabindex=${grid ? gridTabIndex : nothing}
          aria-label=${name}
          aria-busy=${this.loading ? 'true' : nothing}
          aria-multiselectable=${this.selection === 'multiple' ? 'true' : nothing}
          aria-rowcount=${virtual ? rows.length + 1 : nothing}
          ?hidden=${!columns.length}
          @click=${grid}
          @keydown=${grid}
          @focus=${grid}
        >
          <thead role="rowgroup">
            <tr part="header" role="row" aria-rowindex=${virtual ? 1 : nothing}>
              ${grid ? renderSelectorHeading(this, rows, this.#selection.selected, this.#toggleAll) : nothing}
              ${headings}
            </tr>
          </thead>
          ${
            virtual
              ? html`<tbody class="virtual" role="rowgroup">
                  ${this.#rows.render(rows, this.#rowTemplate)}
                </tbody>`
              : html`<tbody role="rowgroup">
                  ${each(rows, this.#rowTemplate)}
                </tbody>`
          }
        </table>
      </div>
      <div class="status" role="status">${this.#renderStatus(!rows.length)}</div>
    `;
  }

  /** @internal */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- Lit's signature
  protected override scheduleUpdate(): void | Promise<unknown> {
    const update = (): ReturnType<KnockonElement['scheduleUpdate']> => super.scheduleUpdate();
    return this.#rows.beforeHydration()?.then(update) ?? update();
  }

  /** @internal */
  [SERVER_STYLES](): string {
    return columnStyles(this.#rowOptions.columns) + this.#rows.serverStyles;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const settled = await super.getUpdateComplete();
    const loading = this.#rows.loading ?? this.#templates.loading;
    return loading?.then(() => this.getUpdateComplete()) ?? settled;
  }

  protected override updated(changed: PropertyValues): void {
    const { table } = this.#scroller;
    sizeColumns(table, this.#rowOptions.columns);
    passLabelledBy(this, table);

    if (!this.#selection.enabled) {
      this.#grid.clear();
      return;
    }
    this.#grid.refresh();
    if (changed.has('value') && !this.#selection.byUser) this.#grid.restart();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'data-table': DataTable;
  }
}
