// Generated from custom-elements.json by `npm run manifest`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { DataTable as DataTableElement } from '../../../elements/data-table/data-table.js';
import type { WrapperProps } from '../props.js';
import { useCells } from '../use-cells.js';
import { wrap } from '../wrap.js';

/** `<data-table>`. A table of rows that the user may sort, filter and select, with virtual scrolling for long ones. */
export const DataTable = /* @__PURE__ */ wrap({
  tagName: 'data-table',
  elementClass: DataTableElement,
  displayName: 'DataTable',
  events: { onSort: 'sort', onChange: 'input', onCommit: 'change' },
  useExtension: useCells,
}) as <Item = unknown>(
  props: WrapperProps<
    DataTableElement<Item>,
    | 'rows'
    | 'columns'
    | 'filter'
    | 'sortField'
    | 'sortDirection'
    | 'selection'
    | 'virtual'
    | 'loading'
    | 'locale'
    | 'label'
    | 'emptyLabel'
    | 'loadingLabel'
    | 'selectAllRowsLabel'
    | 'selectRowLabel'
    | 'selectionColumnLabel'
    | 'value',
    {
      onSort: CustomEvent<{ field: string; direction: 'ascending' | 'descending' }>;
      onChange: Event;
      onInput: Event;
      onCommit: Event;
    }
  >,
) => ReactElement;
