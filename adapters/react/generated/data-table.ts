// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, useCells, type WrapperProps } from '../runtime.js';
import { DataTable as DataTableElement } from '../../../elements/data-table/data-table.js';

/** `<data-table>`. A table of rows that the user may sort, filter and select, with virtual scrolling for long ones. */
export const DataTable = /* @__PURE__ */ wrap({
  tagName: 'data-table',
  elementClass: DataTableElement,
  displayName: 'DataTable',
  events: { onChange: 'input', onCommit: 'change', onSort: 'sort' },
  useExtension: useCells,
}) as <Row = unknown>(
  props: WrapperProps<
    DataTableElement<Row>,
    'rows' | 'columns' | 'filter' | 'sortField' | 'sortDirection'
      | 'selection' | 'virtual' | 'loading' | 'locale' | 'label'
      | 'emptyLabel' | 'loadingLabel' | 'selectAllRowsLabel'
      | 'selectRowLabel' | 'selectionColumnLabel' | 'value',
    {
      onChange: Event;
      onInput: Event;
      onCommit: Event;
      onSort: CustomEvent<{ field: string, direction: 'ascending' | 'descending' }>;
    }
  >,
) => ReactElement;
