// React hydrates an element's children before the element has rendered, and so before it has asked for any cell. Each
// cell in a server's HTML therefore says how it came about, which lets the browser draw the same ones.
import type { ReactNode } from 'react';
import { peek } from '../../src/signals/checks.js';
import type { Cell } from '../shared/cells.js';
import type { CellStore, Drawn, Render } from './cell-store.js';
import type { Props } from './split-props.js';

/** Its text is the id of the list, the column, the item's place among those given, and its index as shown. */
export const ORIGIN = 'data-cell';

export interface ServerCells {
  cells: Cell<Drawn>[];
  /** The text of each cell's attribute, by its slot. */
  origins: Map<string, string>;
}

const listIn = (prop: unknown): unknown[] => (peek(prop) as unknown[] | null | undefined) ?? [];

function written(store: CellStore, items: unknown[], id: string): ServerCells {
  store.refresh();
  const places = new Map(items.map((item, place) => [peek(item), place]));
  const cells = store.read().filter(({ content }) => places.has(content.item));
  const origins = cells.map(({ slot, content: { column, item, index } }): [string, string] => [
    slot,
    [id, column, places.get(item), index].join(' '),
  ]);
  return { cells, origins: new Map(origins) };
}

function found(props: Props, items: unknown[], id: string): ServerCells {
  const origins = new Map<string, string>();
  const cells: Cell<Drawn>[] = [];
  const columns = listIn(props.columns) as { render?: Render }[];
  for (const element of document.querySelectorAll(`[${ORIGIN}^="${id} "]`)) {
    const origin = element.getAttribute(ORIGIN) as string;
    const [column, place, index] = origin.split(' ').slice(-3).map(Number);
    if (place >= items.length) continue;
    const item = peek(items[place]);
    const node = columns[column]?.render?.(item, index) ?? (peek(props.renderItem) as Render)?.(item, index);
    origins.set(element.slot, origin);
    cells.push({ slot: element.slot, content: { node: node as ReactNode, column, item, index } });
  }
  return { cells, origins };
}

/** The cells of a server's HTML: on the server those that the element has just drawn, in a browser those in the page. */
export function serverCells(store: CellStore, props: Props, id: string): ServerCells {
  const items = listIn(props.rows ?? props.items);
  return typeof document === 'undefined' ? written(store, items, id) : found(props, items, id);
}
