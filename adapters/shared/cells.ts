// A framework's own content in a table's cell or a list's item. The element draws a `<slot>` there, and the framework
// renders the content as a child of the element, where its context, events and the page's CSS all reach it.
import { html, type ChildPart, type ReactiveElement } from 'lit';
import { AsyncDirective, directive, type DirectiveResult } from 'lit/async-directive.js';
import { readField } from '../../elements/shared/data/field-path.js';
import { RENDERERS, type Renderers } from '../../elements/shared/lists/renderers.js';

export interface Cell<Content> {
  /** The `slot` attribute for the child that holds the content. It also serves as its key. */
  readonly slot: string;
  readonly content: Content;
}

/** What a `render` function has asked for. `row` and `column` together say which cell it is. */
interface Request {
  content: unknown;
  row: unknown;
  column: unknown;
}

/** One child of the element, and the `<slot>` elements that ask for it. After a render, only the first may stay. */
interface Place {
  readonly slot: string;
  readonly row: unknown;
  readonly column: unknown;
  readonly claims: Map<CellSlot, unknown>;
}

/**
 * Gives a list or a table functions that stand where `<template>` children do. The name of each is a column's `slot` or
 * field, or empty for a list. Another map has the rows drawn again.
 */
export function setRenderers(element: Element, renderers: Renderers): void {
  Object.assign(element, { [RENDERERS]: renderers });
  (element as Partial<ReactiveElement>).requestUpdate?.();
}

function areSame(a: Cell<unknown>[], b: Cell<unknown>[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ slot, content }, index) => slot === b[index].slot && Object.is(content, b[index].content))
  );
}

/** The cells that one element is showing. */
export class Cells<Content> {
  /** In the order in which they came, so that a framework never has to move a child, which would drop its focus. */
  readonly #places = new Set<Place>();
  readonly #placesByColumn = new Map<unknown, Map<unknown, Place>>();
  readonly #onChange: (cells: Cell<Content>[]) => void;
  #reported: Cell<Content>[] = [];
  #host?: ReactiveElement;
  #count = 0;
  #isPending = false;

  /**
   * `onChange` is called once after each render of the element that has changed a cell, before the browser paints.
   * It is not called on a server, nor while the element is out of the page, where the cells keep their state.
   */
  constructor(onChange: (cells: Cell<Content>[]) => void) {
    this.#onChange = onChange;
  }

  /** The cells at this moment. A server reads them once it has rendered the element. */
  get shown(): Cell<Content>[] {
    return [...this.#places]
      .filter(({ claims }) => claims.size)
      .map(({ slot, claims }) => ({ slot, content: claims.values().next().value as Content }));
  }

  /**
   * What a `render` function returns to the element, to have `content` shown. A cell keeps its slot, and so its state,
   * for as long as its `row` and `column` show. A new row with the `id` of one that has just left takes its cells.
   */
  slotFor(content: Content, row?: unknown, column?: unknown): DirectiveResult {
    return cellSlot(this as Cells<unknown>, { content, row: readField(row, 'id') ?? row, column });
  }

  /** The place that this row and column have, if any. @internal */
  find({ row, column }: Request): Place | undefined {
    return this.#placesByColumn.get(column)?.get(row);
  }

  /** @internal */
  add({ row, column }: Request): Place {
    this.#count++;
    const place: Place = { slot: `cell-${this.#count}`, row, column, claims: new Map() };
    this.#places.add(place);
    const byRow = this.#placesByColumn.get(column) ?? new Map<unknown, Place>();
    if (row !== undefined && !byRow.has(row)) this.#placesByColumn.set(column, byRow.set(row, place));
    return place;
  }

  /** @internal */
  has(place: Place): boolean {
    return this.#places.has(place);
  }

  /** @internal */
  showIn(host: ReactiveElement | undefined): void {
    if (host === this.#host) return;
    this.#host = host;
    // Rows that were removed while the element was out of the page have not said so.
    host?.addController?.({ hostConnected: () => this.changed() });
  }

  /** @internal */
  changed(): void {
    if (this.#isPending) return;
    this.#isPending = true;
    queueMicrotask(() => this.#settle());
  }

  #settle(): void {
    const isShown = this.#host?.isConnected !== false;
    if (isShown) {
      for (const place of this.#places) {
        if (!place.claims.size) this.#remove(place);
        // Rows that are equal and show at the same time each need a child of their own.
        else if (place.claims.size > 1) for (const slot of [...place.claims.keys()].slice(1)) slot.moveOut();
      }
    }
    this.#isPending = false;
    const cells = this.shown;
    if (!isShown || areSame(cells, this.#reported)) return;
    this.#reported = cells;
    this.#onChange(cells);
  }

  #remove(place: Place): void {
    this.#places.delete(place);
    const byRow = this.#placesByColumn.get(place.column);
    if (byRow?.get(place.row) === place) byRow.delete(place.row);
    if (!byRow?.size) this.#placesByColumn.delete(place.column);
  }
}

const slotOf = ({ slot }: Place): unknown => html`<slot name=${slot}></slot>`;

class CellSlot extends AsyncDirective {
  #cells!: Cells<unknown>;
  #request!: Request;
  #place?: Place;

  /** A server calls only this. */
  render(cells: Cells<unknown>, request: Request): unknown {
    const place = cells.add(request);
    place.claims.set(this, request.content);
    return slotOf(place);
  }

  override update(part: ChildPart, [cells, request]: Parameters<this['render']>): unknown {
    const place = this.#place;
    const isSame =
      cells === this.#cells && Object.is(request.row, place?.row) && request.column === place?.column;
    if (!isSame) {
      this.disconnected();
      this.#place = undefined;
    }
    this.#cells = cells;
    this.#request = request;
    cells.showIn(part.options?.host as ReactiveElement | undefined);
    return this.#claim();
  }

  /** Leaves a place that another `<slot>` has too. */
  moveOut(): void {
    this.disconnected();
    this.#place = this.#cells.add(this.#request);
    this.reconnected();
  }

  protected override disconnected(): void {
    if (this.#place?.claims.delete(this)) this.#cells.changed();
  }

  protected override reconnected(): void {
    this.setValue(this.#claim());
  }

  #claim(): unknown {
    const cells = this.#cells;
    if (!this.#place || !cells.has(this.#place))
      this.#place = cells.find(this.#request) ?? cells.add(this.#request);
    if (this.isConnected) this.#place.claims.set(this, this.#request.content);
    cells.changed();
    return slotOf(this.#place);
  }
}

const cellSlot = /* @__PURE__ */ directive(CellSlot);
