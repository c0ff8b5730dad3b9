// A framework's own content in a table's cell or a list's item. The element draws a `<slot>` there, and the framework
// renders the content as a child of the element, where its context, events and the page's CSS all reach it.
import { html } from 'lit';
import { AsyncDirective, directive, type DirectiveResult } from 'lit/async-directive.js';

export interface Cell<Content> {
  /** The `slot` attribute for the child that holds the content. It also serves as its key. */
  readonly slot: string;
  readonly content: Content;
}

/** The cells that one element is showing. */
export class Cells<Content> {
  readonly #shown = new Map<string, Cell<Content>>();
  readonly #onChange: (cells: Cell<Content>[]) => void;
  #count = 0;
  #isPending = false;

  /** `onChange` is called once after each render of the element that has changed a cell, before the browser paints. */
  constructor(onChange: (cells: Cell<Content>[]) => void) {
    this.#onChange = onChange;
  }

  /** What a `render` function returns to the element, to have `content` shown. */
  slotFor(content: Content): DirectiveResult {
    return cellSlot(this as Cells<unknown>, content);
  }

  /** @internal */
  nextSlot(): string {
    this.#count++;
    return `cell-${this.#count}`;
  }

  /** @internal */
  set(slot: string, cell: Cell<Content> | undefined): void {
    if (cell) this.#shown.set(slot, cell);
    else this.#shown.delete(slot);
    if (this.#isPending) return;
    this.#isPending = true;
    queueMicrotask(() => {
      this.#isPending = false;
      this.#onChange([...this.#shown.values()]);
    });
  }
}

class CellSlot extends AsyncDirective {
  #cells?: Cells<unknown>;
  #cell?: Cell<unknown>;

  render(cells: Cells<unknown>, content: unknown): unknown {
    if (cells !== this.#cells) this.disconnected();
    const slot = cells === this.#cells && this.#cell ? this.#cell.slot : cells.nextSlot();
    this.#cells = cells;
    this.#cell = { slot, content };
    if (this.isConnected) this.reconnected();
    return html`<slot name=${slot}></slot>`;
  }

  protected override disconnected(): void {
    if (this.#cell) this.#cells?.set(this.#cell.slot, undefined);
  }

  protected override reconnected(): void {
    if (this.#cell) this.#cells?.set(this.#cell.slot, this.#cell);
  }
}

const cellSlot = /* @__PURE__ */ directive(CellSlot);
