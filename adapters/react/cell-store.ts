import type { ReactElement, ReactNode } from 'react';
import { Cells, type Cell } from '../shared/cells.js';

export type Render = (item: unknown, index: number) => unknown;

/** What a render function gave, and for what. */
export interface Drawn {
  node: ReactNode;
  /** The place of the function among the columns, or 0 in a list. */
  column: number;
  item: unknown;
  index: number;
}

function isJsx(value: unknown): boolean {
  return Array.isArray(value) ? value.some(isJsx) : !!(value as { $$typeof?: symbol } | null)?.$$typeof;
}

/** The JSX that one element is showing, as a store for `useSyncExternalStore`. */
export class CellStore {
  readonly #cells = new Cells<Drawn>(() => this.refresh());
  #shown: Cell<Drawn>[] = [];
  #changed?: () => void;

  readonly read = (): Cell<Drawn>[] => this.#shown;

  readonly subscribe = (changed: () => void): (() => void) => {
    this.#changed = changed;
    return () => {
      this.#changed = undefined;
    };
  };

  /** Takes the cells of the element's last render, and returns whether they have changed. */
  refresh(): boolean {
    const before = this.#shown;
    const now = this.#cells.shown;
    const isKept = ({ slot, content }: Cell<Drawn>, place: number): boolean =>
      slot === before[place].slot && content === before[place].content;
    if (now.length === before.length && now.every(isKept)) return false;
    this.#shown = now;
    this.#changed?.();
    return true;
  }

  /** Makes a function that gives the element a slot where `render` gives JSX, and anything else as it is. */
  adapt(render: Render, column: number, owner?: { slot?: string; field?: string }): Render {
    const draw: Render = (item, index) => {
      const node = render.call(owner, item, index);
      // `condition && <Badge />` gives false.
      if (!isJsx(node)) return node === false ? '' : node;
      // A `key` says which row it is, for items that are replaced by copies and have no `id`.
      const row = (node as Partial<ReactElement>).key ?? item;
      const drawn = { node: node as ReactNode, column, item, index };
      return this.#cells.slotFor(drawn, row, owner?.slot ?? owner?.field ?? column);
    };
    const drawOnServer: Render = (item, index) => {
      try {
        return draw(item, index);
      } catch {
        // The function may need a browser, as one that makes a node does. A real fault is reported there.
        return '';
      }
    };
    // An element draws a row again at a new index only if the function declares that parameter.
    return Object.defineProperty(typeof document === 'undefined' ? drawOnServer : draw, 'length', {
      value: render.length,
    });
  }
}
