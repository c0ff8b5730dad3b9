import { collectFaults } from '../../bindings/core/faults.js';
import { discardNode } from '../../bindings/dom/disposal.js';
import { domData } from '../../bindings/dom/node-state.js';
import { endOf, firstChild } from '../../bindings/dom/virtual-elements.js';
import type { Row } from '../../bindings/lists/row.js';
import { RowNodes, type ListCallbacks } from '../../bindings/lists/row-nodes.js';
import { detached } from '../../signals/context.js';
import type { Computed, Observable } from '../../signals/types.js';
import { computed } from '../computed.js';
import { makeArray } from './arrays.js';

/** Makes the nodes for an item. It is called again when an observable that it read changes. */
type MappingFunction<T = unknown> = (
  item: T,
  index: Observable<number>,
  nodes: Node[],
) => ArrayLike<Node> | null | undefined;

type MappingAfterAddFunction<T = unknown> = (item: T, nodes: Node[], index: Observable<number>) => void;

type MappingOptions<T = unknown> = {
  [Hook in keyof ListCallbacks]?: (node: ChildNode, index: number, item: T) => void;
};

interface MappedList {
  list: RowNodes;
  /** For each row that read an observable, the computed that maps it again. */
  watchers: Map<Row, Computed>;
  /** The first of the nodes that were there before, which stay behind the rows. */
  foreign: Node | null;
}

const MAPPED = /* @__PURE__ */ Symbol();

/** Knockout takes a value that has no length for a list of that one item. */
function toItems(array: unknown): unknown[] {
  if (!array) return [];
  const list = array as ArrayLike<unknown>;
  return list.length === undefined ? [array] : makeArray(list);
}

/** Keeps the content of `container` in step with an array. Call it again with each new state of the array. */
export function setDomNodeChildrenFromArrayMapping<T>(
  container: Node,
  array: ArrayLike<T> | T | null | undefined,
  mapping: MappingFunction<T>,
  options?: MappingOptions<T> | null,
  afterAdding?: MappingAfterAddFunction<T> | null,
): void {
  const state = domData.get<MappedList>(container, MAPPED) ?? {
    list: new RowNodes(container),
    watchers: new Map<Row, Computed>(),
    foreign: firstChild(container),
  };
  domData.set(container, MAPPED, state);
  const { list, watchers, foreign } = state;

  function render(row: Row, parent: Node, before: Node | null): ChildNode[] {
    const item = row.item as T;
    let isFirst = true;
    const fill = (): void => {
      const old = row.nodesIn(parent);
      const nodes = makeArray(mapping(item, row.$index, old)) as ChildNode[];
      // A row with no nodes left has no place to put new ones.
      if (!isFirst && !old.length) return;
      const atEnd = before === endOf(container) && foreign?.parentNode === parent;
      const firstPlace = atEnd ? foreign : before;
      const next = isFirst ? firstPlace : old[old.length - 1].nextSibling;
      isFirst = false;
      for (const node of nodes) parent.insertBefore(node, next);
      for (const node of old) if (!nodes.includes(node)) discardNode(node);
      row.nodes = nodes;
      detached(() => afterAdding?.(item, nodes, row.$index));
    };
    const watcher = computed({ read: fill, disposeWhenNodeIsRemoved: container });
    if (watcher.isActive()) watchers.set(row, watcher);
    return row.nodes;
  }

  const items = toItems(array);
  try {
    detached(() => collectFaults(() => list.update(items, render, (options ?? {}) as ListCallbacks)));
  } finally {
    for (const [row, watcher] of watchers) {
      if (list.rows[row.index] === row) continue;
      watcher.dispose();
      watchers.delete(row);
    }
  }
}
