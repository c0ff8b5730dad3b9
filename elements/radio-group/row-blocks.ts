import type { ReactiveElement } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Option } from '../shared/options/option-model.js';

const BLOCK_SIZE = 50;
/** How long the number of options has to stay the same before the full blocks are told of it, in milliseconds. */
const SETTLING_MS = 200;

/** What the rows show besides their options. */
interface Marks {
  /** The indexes of the rows that are special in some way. */
  rows: number[];
  /** The values on which every row depends. */
  all: unknown[];
}

/**
 * Renders rows in blocks, and skips the blocks that have not changed. Every row states the size of the group, so
 * while options arrive one at a time, each would otherwise render all the rows again.
 */
export class RowBlocks {
  readonly #host: ReactiveElement;
  #count = 0;
  /** Counts the times that the size has settled. */
  #settlings = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  render(
    options: readonly Option[],
    marks: Marks,
    row: (option: Option, index: number) => unknown,
  ): unknown[] {
    if (options.length !== this.#count) this.#resize(options.length);
    const blocks: unknown[] = [];
    for (let start = 0; start < options.length; start += BLOCK_SIZE) {
      const block = options.slice(start, start + BLOCK_SIZE);
      const marked = marks.rows.map((index) => index >= start && index < start + BLOCK_SIZE && index);
      const shown = [this.#settlings, ...marks.all, ...marked, ...block];
      blocks.push(guard(shown, () => block.map((option, offset) => row(option, start + offset))));
    }
    return blocks;
  }

  #resize(count: number): void {
    const hadFullBlock = this.#count >= BLOCK_SIZE;
    this.#count = count;
    if (!hadFullBlock) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#settlings++;
      this.#host.requestUpdate();
    }, SETTLING_MS);
  }
}
