// JSX from `renderItem` or a column's `render`. React renders it as a child of the element, which shows it in a slot.
import {
  createElement,
  useId,
  useMemo,
  useReducer,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { isObservable } from '../../src/signals/checks.js';
import { pureComputed } from '../../src/signals/computed.js';
import { follow } from '../../src/signals/foreign.js';
import { CellStore, type Render } from './cell-store.js';
import type { Extension } from './extension.js';
import { updateNow } from './hydration.js';
import { ORIGIN, serverCells, type ServerCells } from './server-cells.js';
import type { Props } from './split-props.js';

function CellList({ store, props }: { store: CellStore; props: Props }): ReactNode {
  const id = useId();
  let fromServer: ServerCells | undefined;
  const cells = useSyncExternalStore(store.subscribe, store.read, () => {
    fromServer ??= serverCells(store, props, id);
    return fromServer.cells;
  });
  return cells.map(({ slot, content }) =>
    createElement('div', { key: slot, slot, [ORIGIN]: fromServer?.origins.get(slot) }, content.node),
  );
}

function adaptRender(render: unknown, store: CellStore): unknown {
  return typeof render === 'function' ? store.adapt(render as Render, 0) : render;
}

function adaptColumns(columns: unknown, store: CellStore): unknown {
  const draws = (column: unknown): column is { render: Render; field?: string } =>
    typeof (column as { render?: unknown } | null)?.render === 'function';
  if (!Array.isArray(columns) || !columns.some(draws)) return columns;
  return columns.map((column: unknown, place): unknown => {
    if (!draws(column)) return column;
    const copy = Object.create(Object.getPrototypeOf(column) as object) as object;
    return Object.assign(copy, column, { render: store.adapt(column.render, place, column) });
  });
}

/** The result stays the same for as long as the prop does, so a render for the sake of the cells changes nothing. */
function useAdapted(prop: unknown, adapt: typeof adaptRender, store: CellStore): unknown {
  return useMemo(
    () => (isObservable(prop) ? pureComputed(() => adapt(follow(prop), store)) : adapt(prop, store)),
    [prop, adapt, store],
  );
}

export const useCells: Extension = (props) => {
  const [store] = useState(() => new CellStore());
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const renderItem = useAdapted(props.renderItem, adaptRender, store);
  const columns = useAdapted(props.columns, adaptColumns, store);
  const drawsCells = renderItem !== props.renderItem || columns !== props.columns;
  return {
    props: { ...props, renderItem, columns },
    child: createElement(CellList, { store, props }),
    // The cells follow in the same flush as the props. React would otherwise take an edit in a controlled field there
    // for a rejected one, and a new list would be painted once without its cells.
    committed(element): void {
      if (!drawsCells) return;
      updateNow(element);
      if (store.refresh()) renderAgain();
    },
  };
};
