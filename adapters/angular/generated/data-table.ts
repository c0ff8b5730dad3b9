// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import {
  type Bindable,
  DOM_EVENT,
  type Fired,
  type Changed,
  ControlDirective,
  CellViews,
} from '../runtime.js';
import type { AnyItem } from '../../shared/runtime.js';
import { DataTable } from '../../../elements/data-table/data-table.js';

/** `<data-table>`. A table of rows that the user may sort, filter and select, with virtual scrolling for long ones. */
@Directive({
  selector: 'data-table',
  inputs: [
    'rows',
    'columns',
    'filter',
    'sortField',
    'sortDirection',
    'sort-direction',
    'selection',
    'virtual',
    'loading',
    'locale',
    'label',
    'emptyLabel',
    'loadingLabel',
    'selectAllRowsLabel',
    'selectRowLabel',
    'selectionColumnLabel',
    'value',
  ],
  outputs: [
    'firesInput: input',
    'firesChange: change',
    'firesSort: sort',
    'valueChange',
    'sortFieldChange',
    'sortDirectionChange',
  ],
  providers: [CellViews],
})
export class DataTableDirective<Row = AnyItem> extends ControlDirective<DataTable<Row>> {
  /** The user changed the selection. */
  protected readonly firesInput: OutputRef<Fired<Event, DataTable<Row>>> = DOM_EVENT;

  /** The user changed the selection; follows `input`. */
  protected readonly firesChange: OutputRef<Fired<Event, DataTable<Row>>> = DOM_EVENT;

  /** The user sorted by a column. */
  protected readonly firesSort: OutputRef<Fired<CustomEvent<{ field: string, direction: 'ascending' | 'descending' }>, DataTable<Row>>> = DOM_EVENT;

  /** For `[(value)]`. */
  readonly valueChange: OutputRef<AnyItem> = this.changesOf('value', ['input', 'change']);

  /** For `[(sortField)]`. */
  readonly sortFieldChange: OutputRef<Changed<DataTable<Row>['sortField']>> = this.changesOf('sortField', ['sort']);

  /** For `[(sortDirection)]`. */
  readonly sortDirectionChange: OutputRef<Changed<DataTable<Row>['sortDirection']>> = this.changesOf('sortDirection', ['sort']);

  constructor() {
    super({
      tag: 'data-table',
      elementClass: DataTable,
      attributes: {
        rows: 'rows',
        columns: 'columns',
        filter: 'filter',
        sortField: 'sort-field',
        sortDirection: 'sort-direction',
        selection: 'selection',
        virtual: 'virtual',
        loading: 'loading',
        locale: 'locale',
        label: 'label',
        emptyLabel: 'empty-label',
        loadingLabel: 'loading-label',
        selectAllRowsLabel: 'select-all-rows-label',
        selectRowLabel: 'select-row-label',
        selectionColumnLabel: 'selection-column-label',
      },
      answer: { property: 'value', events: ['input', 'change'] },
    });
  }

  /** The rows, which the table never reorders or changes. JSON in the attribute. */
  set rows(value: Bindable<DataTable<Row>, 'rows'>) {
    this.write('rows', value);
  }

  /** The columns, or the names of their fields. By default, the fields of the first row. JSON in the attribute. */
  set columns(value: Bindable<DataTable<Row>, 'columns'>) {
    this.write('columns', value);
  }

  /** Text that a row must have in one of its columns, whatever the case and accents, or a test of a row. */
  set filter(value: Bindable<DataTable<Row>, 'filter'>) {
    this.write('filter', value);
  }

  /** The field that the rows are sorted by. Empty for the order of `rows`. */
  set sortField(value: Bindable<DataTable<Row>, 'sortField'>) {
    this.write('sortField', value);
  }

  /** The direction of the sort. */
  set sortDirection(value: Bindable<DataTable<Row>, 'sortDirection'>) {
    this.write('sortDirection', value);
  }

  /** The direction of the sort. */
  set 'sort-direction'(value: Bindable<DataTable<Row>, 'sortDirection'>) {
    this.write('sortDirection', value);
  }

  /** How many rows the user may select. */
  set selection(value: Bindable<DataTable<Row>, 'selection'>) {
    this.write('selection', value);
  }

  /** Keeps only the rows in or near view in the DOM. */
  set virtual(value: Bindable<DataTable<Row>, 'virtual'>) {
    this.write('virtual', value);
  }

  /** Shows that rows are on their way. Those already there stay. */
  set loading(value: Bindable<DataTable<Row>, 'loading'>) {
    this.write('loading', value);
  }

  /** The locale for sorting and dates. By default, the nearest `lang`. */
  set locale(value: Bindable<DataTable<Row>, 'locale'>) {
    this.write('locale', value);
  }

  /** The table's name for assistive technology. */
  set label(value: Bindable<DataTable<Row>, 'label'>) {
    this.write('label', value);
  }

  /** Shown while there are no rows to show and the `empty` slot is not filled. */
  set emptyLabel(value: Bindable<DataTable<Row>, 'emptyLabel'>) {
    this.write('emptyLabel', value);
  }

  /** Shown while loading, if the `loading` slot is not filled. */
  set loadingLabel(value: Bindable<DataTable<Row>, 'loadingLabel'>) {
    this.write('loadingLabel', value);
  }

  /** The name of the checkbox in the header. */
  set selectAllRowsLabel(value: Bindable<DataTable<Row>, 'selectAllRowsLabel'>) {
    this.write('selectAllRowsLabel', value);
  }

  /** The name of a row's checkbox. `{name}` is the row's first field. */
  set selectRowLabel(value: Bindable<DataTable<Row>, 'selectRowLabel'>) {
    this.write('selectRowLabel', value);
  }

  /** The heading of the column of radio buttons, for assistive technology. */
  set selectionColumnLabel(value: Bindable<DataTable<Row>, 'selectionColumnLabel'>) {
    this.write('selectionColumnLabel', value);
  }

  /** The selected row or null; with `selection="multiple"`, an array of the selected rows. */
  set value(value: Bindable<DataTable<Row>, 'value'>) {
    this.write('value', value);
  }
}
