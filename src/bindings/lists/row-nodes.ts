import type { Splice } from '../../signals/array-edits.js';
import { RowList } from '../../signals/row-list.js';
import { holdFault, reportFault } from '../core/faults.js';
import { hooks } from '../core/hooks.js';
import { cleanNode, detach, LINGER } from '../dom/disposal.js';
import { peekState, stateOf, type NodeState } from '../dom/node-state.js';
import { endOf, firstChild, parentFor } from '../dom/virtual-elements.js';
import { OutsideEdits } from './outside-edits.js';
import { renumberAhead, type Shift } from './renumber.js';
import { Row } from './row.js';

type NodeCallback = (node: ChildNode, index: number, item: unknown) => void;

/** Each is called once for every top-level node of a row. */
export interface ListCallbacks {
  /** Not called for the rows of the first render. */
  afterAdd?: NodeCallback;
  /** With this, the nodes of a removed row are cleaned but left in place, for it to remove. */
  beforeRemove?: NodeCallback;
  /** These two are called for every row whose index changes. */
  beforeMove?: NodeCallback;
  afterMove?: NodeCallback;
}

/** Puts the nodes of a new row into `parent`, and returns them. */
export type RenderRow = (row: Row, parent: Node, before: Node | null) => ChildNode[];

/** The nodes of removed rows that have been left for `beforeRemove` to take away. */
const leaving = /* @__PURE__ */ new WeakSet<Node>();

/** Keeps the content of a container in step with an array, with a row of nodes for each item. */
export class RowNodes {
  readonly #container: Node;
  readonly #list: RowList<Row>;
  #parent: Node;
  #containerState?: NodeState;
  #render?: RenderRow;
  #callbacks: ListCallbacks = {};
  #added: Row[] = [];
  #removed: Row[] = [];
  /** The element that had focus before the first row was moved. */
  #focused?: Element | null;
  #grows = false;
  /**
   * The nodes before which new rows may go, last first. They belong to removed rows that `beforeRemove` has left
   * standing just before `anchor`.
   */
  #gap?: { anchor: Node | null; places: Node[] };
  /** The first of the nodes that other code has put after the rows. New rows go before it. */
  #trailing: Node | null = null;
  readonly #outsideEdits = new OutsideEdits();
  /** The items, while the list is being edited with stand-ins for them. */
  #realItems?: unknown[];
  #isFirst = true;
  #updating = false;
  /** An update that was asked for during the current one. */
  #queuedUpdate?: () => void;

  constructor(container: Node) {
    this.#container = container;
    this.#parent = container;
    this.#list = new RowList<Row>({
      create: (item, index, before) => this.#create(item, index, before),
      move: (row, before) => this.#move(row, before),
      remove: (rows) => this.#remove(rows),
    });
  }

  get rows(): readonly Row[] {
    return this.#list.rows;
  }

  /** `splices`, if known, are what has changed since last time, and save comparing the arrays. */
  update(items: readonly unknown[], render: RenderRow, callbacks: ListCallbacks, splices?: Splice[]): void {
    if (this.#updating) {
      this.#queuedUpdate = (): void => this.update(items, render, callbacks);
      return;
    }
    this.#parent = parentFor(this.#container);
    this.#containerState = stateOf(this.#container);
    this.#render = render;
    this.#callbacks = callbacks;
    this.#updating = true;
    try {
      const needsMatching = !this.#isFirst && (splices?.length !== 1 || callbacks.beforeRemove);
      const origins = needsMatching && hooks.replaced?.matchItems?.(this.#list.items, items, callbacks);
      if (origins) this.#editByOrigins(items, origins);
      else this.#edit(items, splices);
    } finally {
      this.#updating = false;
      this.#isFirst = false;
      this.#added = [];
      this.#removed = [];
      this.#focused = undefined;
      this.#gap = undefined;
      this.#trailing = null;
    }
    const queuedUpdate = this.#queuedUpdate;
    this.#queuedUpdate = undefined;
    queuedUpdate?.();
  }

  /** Keeps the rows that `origins` name, whatever their items. For that, the rows stand in for the items meanwhile. */
  #editByOrigins(items: readonly unknown[], origins: number[]): void {
    const list = this.#list;
    list.items = [...list.rows];
    this.#realItems = Array.from(items);
    try {
      this.#edit(
        origins.map((origin) => list.rows[origin] ?? {}),
        undefined,
      );
    } finally {
      list.items = this.#realItems;
      this.#realItems = undefined;
    }
  }

  #edit(items: readonly unknown[], splices: Splice[] | undefined): void {
    const list = this.#list;
    const { afterAdd, beforeRemove, beforeMove, afterMove } = this.#callbacks;
    const isSplice = splices?.length === 1 && !beforeMove;
    const mayBeDisordered = !this.#isFirst && (this.#outsideEdits.take() || !isSplice);
    // Callbacks and the bindings of new rows see the other rows with their new `$index`.
    const shifted: Shift[] = [];
    const { length } = items;
    const splice = isSplice ? splices[0] : undefined;
    const isNumbered = renumberAhead(list, items, splice, beforeMove || afterMove ? shifted : undefined);
    if (beforeMove) {
      const inOldOrder = [...shifted].sort((a, b) => a.oldIndex - b.oldIndex);
      for (const { row, oldIndex } of inOldOrder) this.#callForEachNode(beforeMove, row, oldIndex);
    }
    this.#grows = items.length > list.items.length;
    this.#trailing = this.#isFirst ? null : this.#findTrailing();
    const start = list.update(items, isSplice ? splices : undefined);
    if (mayBeDisordered) this.#restoreOrder();
    const focused = this.#focused as HTMLElement | undefined;
    // Focusing forces a layout, so it is done only if a move has really cost the focus.
    if (focused?.isConnected && focused !== deepActiveElement(focused)) {
      focused.focus({ preventScroll: true });
    }

    const { rows } = list;
    // The length differs if something that heard of a new index has changed the array.
    if (!isNumbered || rows.length !== length) {
      for (let index = start; index < rows.length; index++) rows[index].renumber(index);
    }
    // Only a list that is edited splice by splice gains by this.
    if (isSplice) this.#outsideEdits.watch(this.#parent, rows.length);
    if (beforeRemove) for (const row of this.#removed) this.#callForEachNode(beforeRemove, row, row.index);
    if (afterMove) for (const { row } of shifted) this.#callForEachNode(afterMove, row, row.index);
    if (afterAdd) for (const row of this.#added) this.#callForEachNode(afterAdd, row, row.index);
  }

  /** Binding one row can make an outer binding remove the whole list. */
  get #hasEnded(): boolean {
    return peekState(this.#container) !== this.#containerState;
  }

  /** Puts back the rows that other code, a sortable list for one, has left in another order. */
  #restoreOrder(): void {
    let next: Row | undefined;
    for (let index = this.rows.length - 1; index >= 0; index--) {
      const row = this.rows[index];
      const last = row.nodes.at(-1);
      if (last?.parentNode !== this.#parent) continue;
      const following = next?.nodes.at(-1);
      const isAdjacent = last.nextSibling === next?.nodes[0];
      if (
        following &&
        !isAdjacent &&
        last.compareDocumentPosition(following) & Node.DOCUMENT_POSITION_PRECEDING
      ) {
        this.#move(row, next);
      }
      next = row;
    }
  }

  #callForEachNode(callback: NodeCallback, row: Row, index: number): void {
    for (const node of row.nodesIn(this.#parent)) holdFault(() => callback(node, index, row.item));
  }

  /** The node to insert before, so as to come before `row`. */
  #anchor(row: Row | undefined): Node | null {
    const firstOf = ({ nodes }: Row): Node | undefined =>
      nodes.find((node) => node.parentNode === this.#parent);
    const { rows } = this.#list;
    const first = row && (firstOf(row) ?? rows.slice(rows.indexOf(row)).map(firstOf).find(Boolean));
    return first ?? (this.#trailing?.parentNode === this.#parent ? this.#trailing : endOf(this.#container));
  }

  #findTrailing(): Node | null {
    const { rows } = this;
    const end = endOf(this.#container);
    let node = rows.length ? rows[rows.length - 1].nodes.at(-1)?.nextSibling : firstChild(this.#container);
    while (node && staysAhead(node)) node = node.nextSibling;
    return !node || node === end || rows.some(({ nodes }) => nodes[0] === node) ? null : node;
  }

  /**
   * The node to insert a new row before, when `beforeRemove` has left removed rows standing at `anchor`. As in
   * Knockout, new rows alternate with the rows that they replace. A new row comes first, unless the list grows.
   */
  #amongLingering(anchor: Node | null): Node | null {
    if (!this.#removed.length) return anchor;
    if (this.#gap?.anchor !== anchor) {
      const places: Node[] = [];
      let node = anchor ? anchor.previousSibling : this.#parent.lastChild;
      const last = this.#removed.findLastIndex(({ nodes }) => nodes.at(-1) === node);
      for (let i = last; node && this.#removed[i]?.nodes.at(-1) === node; i--) {
        const [first] = this.#removed[i].nodesIn(this.#parent);
        places.push(first);
        node = first.previousSibling;
      }
      if (this.#grows) places.pop();
      this.#gap = { anchor, places };
    }
    const place = this.#gap.places.pop();
    return place?.parentNode === this.#parent ? place : anchor;
  }

  #create(item: unknown, index: number, before: Row | undefined): Row {
    const row = new Row(this.#realItems ? this.#realItems[index] : item, index);
    if (this.#hasEnded) return row;
    try {
      row.nodes = this.#render?.(row, this.#parent, this.#amongLingering(this.#anchor(before))) ?? [];
    } catch (error) {
      reportFault(error);
    }
    if (this.#callbacks.afterAdd && !this.#isFirst) this.#added.push(row);
    return row;
  }

  #move(row: Row, before: Row | undefined): void {
    if (this.#hasEnded) return;
    const parent = this.#parent;
    const anchor = this.#anchor(before);
    this.#gap = { anchor, places: [] };
    this.#focused ??= deepActiveElement(parent);
    for (const node of row.nodesIn(parent)) parent.insertBefore(node, anchor);
  }

  #remove(rows: Row[]): void {
    const parent = this.#parent;
    const nodes: ChildNode[] = [];
    const remove = this.#callbacks.beforeRemove ? undefined : hooks.replaced?.removeNode;
    const end = remove ?? hooks.replaced?.cleanNode ?? cleanNode;
    for (const row of rows) {
      for (const node of row.nodesIn(parent)) {
        nodes.push(node);
        if (this.#callbacks.beforeRemove || remove) leaving.add(node);
        holdFault(() => end(node));
      }
    }
    if (remove) return;
    if (this.#callbacks.beforeRemove) this.#removed = this.#removed.concat(rows);
    else if (areAllChildren(nodes, parent) && !nodes.some((node) => LINGER in node)) parent.textContent = '';
    else for (const node of nodes) holdFault(() => detach(node));
  }
}

/** Whether new rows go after a node that is in no row: one that is on its way out, or the button of a select. */
function staysAhead(node: Node): boolean {
  const isSelectButton = node.nodeName === 'BUTTON' && node.parentNode?.nodeName === 'SELECT';
  return leaving.has(node) || LINGER in node || isSelectButton;
}

/** Whether `nodes` are all the children of `parent`. Emptying it is then quicker than removing them one by one. */
function areAllChildren(nodes: Node[], parent: Node): boolean {
  let next: Node | null = parent.firstChild;
  for (const node of nodes) {
    if (node !== next) return false;
    next = node.nextSibling;
  }
  return !next;
}

/** The element that has focus in the document of `node`, looking into open shadow roots. */
function deepActiveElement(node: Node): Element | null | undefined {
  let active = node.ownerDocument?.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active;
}
