import { oneOf } from '../../../src/element/types.js';
import { observable } from '../../../src/signals/observable.js';
import { emitChange } from '../dom/emit-change.js';

export const SELECTIONS = /* @__PURE__ */ oneOf('none', 'single', 'multiple');

interface Host extends HTMLElement {
  value: unknown;
  readonly selection: string;
}

interface ItemSelectionOptions {
  /** The items on show, in order. */
  items(): readonly unknown[];
  /** Maps the members of the value to the items that they stand for. By default they are the items. */
  resolve?(members: unknown[]): unknown[];
}

function sameMembers(a: ReadonlySet<unknown>, b: ReadonlySet<unknown>): boolean {
  return a.size === b.size && [...a].every((member) => b.has(member));
}

/** Converts between the `value` of a list or a table and its set of selected items. */
export class ItemSelection {
  readonly #host: Host;
  readonly #options: ItemSelectionOptions;
  readonly #shown = observable<ReadonlySet<unknown>>(new Set());
  /** The selection that the user last made, to tell it from one made by code. */
  #picked?: ReadonlySet<unknown>;

  constructor(host: Host, options: ItemSelectionOptions) {
    this.#host = host;
    this.#options = options;
  }

  get enabled(): boolean {
    return this.multiple || this.#host.selection === 'single';
  }

  get multiple(): boolean {
    return this.#host.selection === 'multiple';
  }

  get selected(): ReadonlySet<unknown> {
    const members = this.#members;
    return new Set(this.#options.resolve?.(members) ?? members);
  }

  /** The host's value as a list. */
  get #members(): unknown[] {
    const { value } = this.#host;
    if (this.multiple && Array.isArray(value)) return value;
    return value === null ? [] : [value];
  }

  /** Whether what is shown is the user's own selection. */
  get byUser(): boolean {
    return !!this.#picked;
  }

  /** Whether an item is shown as selected. This is observable, so a row can follow it without rendering again. */
  shows(item: unknown): boolean {
    return this.#shown().has(item);
  }

  /** Brings the rows up to date with the value. Call it before each render. */
  show(): void {
    const { selected } = this;
    if (this.#picked && !sameMembers(selected, this.#picked)) this.#picked = undefined;
    if (!sameMembers(selected, this.#shown.peek())) this.#shown(selected);
  }

  /** Selects these items on the user's behalf, and fires `input` and `change` if the selection differs. */
  pick(items: ReadonlySet<unknown>): void {
    if (sameMembers(items, this.selected)) return;
    this.#picked = items;
    this.#host.value = this.multiple ? this.#inRowOrder(items) : [...items][0];
    emitChange(this.#host);
  }

  /** Sorts items into the order of the rows. Those that have no row at present come last. */
  #inRowOrder(items: ReadonlySet<unknown>): unknown[] {
    const listed = this.#options.items().filter((item) => items.has(item));
    return [...new Set([...listed, ...items])];
  }
}
