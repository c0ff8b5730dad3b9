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
  /** The items that the members of the value stand for, where they may not be the items themselves. */
  resolve?(members: unknown[]): unknown[];
}

function sameMembers(a: ReadonlySet<unknown>, b: ReadonlySet<unknown>): boolean {
  return a.size === b.size && [...a].every((member) => b.has(member));
}

/** Stands between the `value` of a list or a table and the set of items that is selected. */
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
    const { value } = this.#host;
    const members = this.multiple && Array.isArray(value) ? value : value === null ? [] : [value];
    return new Set(this.#options.resolve?.(members) ?? members);
  }

  /** Whether what is shown is the user's own selection. */
  get byUser(): boolean {
    return !!this.#picked;
  }

  /** Whether an item shows as selected. A row that watches this follows the selection and draws nothing else. */
  shows(item: unknown): boolean {
    return this.#shown().has(item);
  }

  /** Brings the rows up to date with the value. Call it before each render. */
  show(): void {
    const { selected } = this;
    if (this.#picked && !sameMembers(selected, this.#picked)) this.#picked = undefined;
    if (!sameMembers(selected, this.#shown.peek())) this.#shown(selected);
  }

  /** Selects these items for the user, and tells the page if that is a change. */
  pick(items: ReadonlySet<unknown>): void {
    if (sameMembers(items, this.selected)) return;
    this.#picked = items;
    // In the order of the rows, and then those that do not show at present.
    this.#host.value = this.multiple
      ? [...new Set([...this.#options.items().filter((item) => items.has(item)), ...items])]
      : [...items][0];
    emitChange(this.#host);
  }
}
