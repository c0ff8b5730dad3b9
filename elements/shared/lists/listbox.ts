import { isInteractive, pathBelow } from '../dom/interactive.js';
import { modifiersOf } from '../dom/keys.js';
import type { ItemSelection } from './item-selection.js';
import { TypeAhead } from './type-ahead.js';
import type { VirtualRows } from './virtual-rows.js';

type Items = readonly unknown[];

/** An item and where it was last seen. */
interface Place {
  index: number;
  item: unknown;
}

/** What a listbox needs of the element that renders it. */
interface ListboxHost {
  /** The element with the role and the focus. */
  list(): HTMLElement;
  selection: ItemSelection;
  rows: VirtualRows;
  /** The item of each option, in order, whether or not the option is in the DOM. */
  items(): Items;
  labelOf(item: unknown, index: number): string;
}

const PAGE_SIZE = 10;
const STEP_BY_KEY: Partial<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: PAGE_SIZE,
  PageUp: -PAGE_SIZE,
  End: Infinity,
  Home: -Infinity,
};

/** The index that an item has now, or -1. If it occurs more than once, the one nearest to its old index wins. */
function locate(items: Items, { index, item }: Place): number {
  const after = items.indexOf(item, index);
  const before = items.lastIndexOf(item, index);
  if (before < 0) return after;
  if (after < 0) return before;
  return after - index <= index - before ? after : before;
}

/** Whether a node in a row handles its own clicks. The row's checkbox, marked `data-selector`, does not. */
function isControl(node: Element): boolean {
  return isInteractive(node) && !node.hasAttribute('data-selector');
}

/**
 * The keys and clicks of a listbox, or of a grid that selects whole rows.
 * Focus stays on the list and `aria-activedescendant` names the option, so
 * options can move or go without taking the focus with them.
 */
export class Listbox {
  readonly #host: ListboxHost;
  readonly #typeAhead = new TypeAhead();
  #active?: Place;
  /** The element that `aria-activedescendant` names. */
  #marked?: Element;
  /** Where a range starts. */
  #anchor?: Place;
  /** The selection before the range, which lets the range shrink again. */
  #beforeRange?: ReadonlySet<unknown>;
  #lastId = 0;

  constructor(host: ListboxHost) {
    this.#host = host;
  }

  get #activeIndex(): number {
    return this.#active?.index ?? 0;
  }

  /** Finds the active option again after a render, or the one that has taken its place. */
  refresh(): void {
    if (!this.#active) return;
    const items = this.#host.items();
    const index = locate(items, this.#active);
    this.#activate(items, index < 0 ? Math.min(this.#activeIndex, items.length - 1) : index);
  }

  /** Points `aria-activedescendant` at the active option's element, which a virtual list may not have rendered. */
  mark(): void {
    const option = this.#active && this.#host.rows.rowAt(this.#active.index);
    if (option === this.#marked) return;
    this.#marked?.removeAttribute('data-active');
    this.#marked = option;
    const list = this.#host.list();
    if (!option) {
      list.removeAttribute('aria-activedescendant');
      return;
    }
    option.toggleAttribute('data-active', true);
    if (!option.id) {
      this.#lastId++;
      option.id = `option-${this.#lastId}`;
    }
    list.setAttribute('aria-activedescendant', option.id);
  }

  /** Starts afresh from the first selected option, if there is one. */
  restart(): void {
    const items = this.#host.items();
    const { selected } = this.#host.selection;
    const index = items.findIndex((item) => selected.has(item));
    // The active option stays where it is while the user is working through a multiple selection.
    const inUse = this.#host.selection.multiple && this.#active && this.#host.list().matches(':focus');
    if (index >= 0 && !inUse) this.#activate(items, index);
    this.#resetAnchor();
  }

  /** Selects every option, or none if all are selected. */
  toggleAll(): void {
    const items = this.#host.items();
    const values = new Set(this.#host.selection.selected);
    const allSelected = items.every((item) => values.has(item));
    for (const item of items) {
      if (allSelected) values.delete(item);
      else values.add(item);
    }
    this.#resetAnchor();
    this.#host.selection.pick(values);
  }

  /** Leaves no option active. */
  clear(): void {
    this.#activate([], -1);
  }

  handleEvent(event: Event): void {
    if (event.defaultPrevented) return;
    if (event.type === 'click') {
      this.#onClick(event as MouseEvent);
      return;
    }
    // Focus and keys in a control inside a row belong to that control.
    if (event.target !== event.currentTarget) return;
    if (event.type === 'focus') this.#onFocus();
    else if (this.#onKey(event as KeyboardEvent)) event.preventDefault();
  }

  #onFocus(): void {
    this.#typeAhead.reset();
    this.restart();
    if (!this.#active) this.#activate(this.#host.items(), 0);
    // Scrolling under a pressed mouse button would send the click to another option.
    if (this.#host.list().matches(':focus-visible')) this.#host.rows.reveal(this.#activeIndex);
  }

  #onClick(event: MouseEvent): void {
    const inside = pathBelow(event, this.#host.list());
    if (inside.some(isControl)) return;
    const index = Math.max(-1, ...inside.map((node) => this.#host.rows.indexOf(node)));
    if (index < 0) return;
    const items = this.#host.items();
    this.#typeAhead.reset();
    this.#activate(items, index);
    this.#selectActive(items, event.shiftKey);
  }

  /** Returns whether the listbox handled the key. */
  #onKey(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    const items = this.#host.items();
    const { command, alt } = modifiersOf(event);
    if (!items.length || event.isComposing || alt) return false;
    if (!this.#active) this.#activate(items, 0);

    if ([...key].length === 1 && !command) {
      const labels = items.map((item, index) => this.#host.labelOf(item, index));
      const index = this.#typeAhead.find(event, labels, this.#activeIndex);
      if (index >= 0) this.#move(items, index, false);
      // A space is part of the search only where a label has one there.
      if (index >= 0 || key !== ' ') return true;
    }

    const step = STEP_BY_KEY[key];
    if (step) {
      const index = Math.max(0, Math.min(this.#activeIndex + step, items.length - 1));
      this.#move(items, index, shiftKey, command);
    } else if (key === ' ' || key === 'Enter') {
      this.#selectActive(items, shiftKey);
    } else if (command && key.toLowerCase() === 'a' && this.#host.selection.multiple) {
      this.toggleAll();
    } else {
      return false;
    }
    this.#typeAhead.reset();
    return true;
  }

  #move(items: Items, index: number, extend: boolean, keepSelection = false): void {
    // A range made with Shift and a key starts at the active option, wherever the last click was.
    if (extend && !this.#beforeRange) this.#resetAnchor();
    this.#activate(items, index);
    this.#host.rows.reveal(index);
    const selects = this.#host.selection.multiple ? extend : !keepSelection;
    if (selects) this.#selectActive(items, extend);
    else this.#beforeRange = undefined;
  }

  #selectActive(items: Items, extend: boolean): void {
    const { selection } = this.#host;
    const value = items[this.#activeIndex];
    if (!selection.multiple) {
      selection.pick(new Set([value]));
      return;
    }
    if (extend) {
      this.#selectRange(items);
      return;
    }
    const values = new Set(selection.selected);
    if (values.has(value)) values.delete(value);
    else values.add(value);
    this.#resetAnchor();
    selection.pick(values);
  }

  #selectRange(items: Items): void {
    const { selection } = this.#host;
    const active = this.#activeIndex;
    let anchor = this.#anchor ? locate(items, this.#anchor) : -1;
    if (anchor < 0) {
      this.#resetAnchor();
      anchor = active;
    }
    const range = items.slice(Math.min(anchor, active), Math.max(anchor, active) + 1);
    this.#beforeRange ??= selection.selected;
    selection.pick(new Set([...this.#beforeRange, ...range]));
  }

  #resetAnchor(): void {
    this.#anchor = this.#active;
    this.#beforeRange = undefined;
  }

  #activate(items: Items, index: number): void {
    this.#active = index >= 0 && index < items.length ? { index, item: items[index] } : undefined;
    this.mark();
  }
}
