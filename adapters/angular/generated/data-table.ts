// Generated from custom-elements.json by `npm run manifest`. Do not edit.
import { Directive, type OutputRef } from '@angular/core';
import { DataTable } from '../../../elements/data-table/data-table.js';
import type { AnyItem } from '../../shared/types.js';
import { CellViews } from '../cell-views.js';
import { ControlDirective } from '../control-directive.js';
import { DOM_EVENT } from '../element-directive.js';
import type { Changed, Fired, Given } from '../template-types.js';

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
    'firesSort: sort',
    'firesInput: input',
    'firesChange: change',
    'valueChange',
    'sortFieldChange',
    'sortDirectionChange',
  ],
  providers: [CellViews],
})
export class DataTableDirective<Item = AnyItem> extends ControlDirective<DataTable<Item>> {
  /** The user sorted by a column. */
  protected readonly firesSort: OutputRef<
    Fired<CustomEvent<{ field: string; direction: 'ascending' | 'descending' }>, DataTable<Item>>
  > = DOM_EVENT;

  /** The user changed the selection. */
  protected readonly firesInput: OutputRef<Fired<Event, DataTable<Item>>> = DOM_EVENT;

  /** The user changed the selection; follows `input`. */
  protected readonly firesChange: OutputRef<Fired<Event, DataTable<Item>>> = DOM_EVENT;

  /** For `[(value)]`. */
  readonly valueChange: OutputRef<AnyItem> = this.changesOf('value', ['input', 'change']);

  /** For `[(sortField)]`. */
  readonly sortFieldChange: OutputRef<Changed<DataTable['sortField']>> = this.changesOf('sortField', [
    'sort',
  ]);

  /** For `[(sortDirection)]`. */
  readonly sortDirectionChange: OutputRef<Changed<DataTable['sortDirection']>> = this.changesOf(
    'sortDirection',
    ['sort'],
  );

  constructor() {
    super('data-table', DataTable);
  }

  /** The rows, which the table never reorders or changes. JSON in the attribute. */
  set rows(value: Given<DataTable<Item>, 'rows'>) {
    this.write('rows', value);
  }

  /** The columns, or the names of their fields. By default, the fields of the first row. JSON in the attribute. */
  set columns(value: Given<DataTable<Item>, 'columns'>) {
    this.write('columns', value);
  }

  /** Text that a row must have in one of its columns, whatever the case and accents, or a test of a row. */
  set filter(value: Given<DataTable<Item>, 'filter'>) {
    this.write('filter', value);
  }

  /** The field that the rows are sorted by. Empty for the order of `rows`. */
  set sortField(value: Given<DataTable<Item>, 'sortField'>) {
    this.write('sortField', value);
  }

  /** The direction of the sort. */
  set sortDirection(value: Given<DataTable<Item>, 'sortDirection'>) {
    this.write('sortDirection', value);
  }

  /** The direction of the sort. */
  set 'sort-direction'(value: Given<DataTable<Item>, 'sortDirection'>) {
    this.write('sortDirection', value);
  }

  /** How many rows the user may select. */
  set selection(value: Given<DataTable<Item>, 'selection'>) {
    this.write('selection', value);
  }

  /** Keeps only the rows in or near view in the DOM. */
  set virtual(value: Given<DataTable<Item>, 'virtual'>) {
    this.write('virtual', value);
  }

  /** Shows that rows are on their way. Those already there stay. */
  set loading(value: Given<DataTable<Item>, 'loading'>) {
    this.write('loading', value);
  }

  /** The locale for sorting and dates. By default, the nearest `lang`. */
  set locale(value: Given<DataTable<Item>, 'locale'>) {
    this.write('locale', value);
  }

  /** The table's name for assistive technology. */
  set label(value: Given<DataTable<Item>, 'label'>) {
    this.write('label', value);
  }

  /** Shown while there are no rows to show and the `empty` slot is not filled. */
  set emptyLabel(value: Given<DataTable<Item>, 'emptyLabel'>) {
    this.write('emptyLabel', value);
  }

  /** Shown while loading, if the `loading` slot is not filled. */
  set loadingLabel(value: Given<DataTable<Item>, 'loadingLabel'>) {
    this.write('loadingLabel', value);
  }

  /** The name of the checkbox in the header. */
  set selectAllRowsLabel(value: Given<DataTable<Item>, 'selectAllRowsLabel'>) {
    this.write('selectAllRowsLabel', value);
  }

  /** The name of a row's checkbox. `{name}` is the row's first field. */
  set selectRowLabel(value: Given<DataTable<Item>, 'selectRowLabel'>) {
    this.write('selectRowLabel', value);
  }

  /** The heading of the column of radio buttons, for assistive technology. */
  set selectionColumnLabel(value: Given<DataTable<Item>, 'selectionColumnLabel'>) {
    this.write('selectionColumnLabel', value);
  }

  /** The selected row or null; with `selection="multiple"`, an array of the selected rows. */
  set value(value: Given<DataTable<Item>, 'value'>) {
    this.write('value', value);
  }
}
