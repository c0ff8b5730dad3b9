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

const PAGE = 10;
const STEPS: Partial<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: PAGE,
  PageUp: -PAGE,
  End: Infinity,
  Home: -Infinity,
};

/** Where an item is now: of equal ones, the nearest to where it was. */
function locate(items: Items, { index, item }: Place): number {
  const after = items.indexOf(item, index);
  const before = items.lastIndexOf(item, index);
  return before < 0 || (after >= 0 && after - index <= index - before) ? after : before;
}

/** A row's own checkbox, marked `data-selector`, is a part of the row and no control in it. */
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
  #marked?: Element;
  /** Where a range starts. */
  #anchor?: Place;
  /** The selection before the range, which lets the range shrink again. */
  #beforeRange?: ReadonlySet<unknown>;
  #ids = 0;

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

  /** Points at the element of the active option, which a virtual list may not have at present. */
  mark(): void {
    const option = this.#active && this.#host.rows.rowAt(this.#active.index);
    if (option === this.#marked) return;
    this.#marked?.removeAttribute('data-active');
    this.#marked = option;
    const list = this.#host.list();
    if (!option) return list.removeAttribute('aria-activedescendant');
    option.toggleAttribute('data-active', true);
    list.setAttribute('aria-activedescendant', (option.id ||= `option-${++this.#ids}`));
  }

  /** Starts afresh from the first selected option, if there is one. */
  restart(): void {
    const items = this.#host.items();
    const { selected } = this.#host.selection;
    const index = items.findIndex((item) => selected.has(item));
    const inUse = this.#host.selection.multiple && this.#active && this.#host.list().matches(':focus');
    if (index >= 0 && !inUse) this.#activate(items, index);
    this.#dropAnchor();
  }

  /** Selects every option, or none if all are selected. */
  toggleAll(): void {
    const items = this.#host.items();
    const values = new Set(this.#host.selection.selected);
    const action = items.every((item) => values.has(item)) ? 'delete' : 'add';
    for (const item of items) values[action](item);
    this.#dropAnchor();
    this.#host.selection.pick(values);
  }

  /** Leaves no option active. */
  clear(): void {
    this.#activate([], -1);
  }

  handleEvent(event: Event): void {
    if (event.defaultPrevented) return;
    if (event.type === 'click') this.#onClick(event as MouseEvent);
    else if (event.target !== event.currentTarget) return;
    else if (event.type === 'focus') this.#onFocus();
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
    this.#press(items, event.shiftKey);
  }

  /** Returns whether the key was the listbox's. */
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

    const step = STEPS[key];
    if (step) {
      const index = Math.max(0, Math.min(this.#activeIndex + step, items.length - 1));
      this.#move(items, index, shiftKey, command);
    } else if (key === ' ' || key === 'Enter') this.#press(items, shiftKey);
    else if (command && key.toLowerCase() === 'a' && this.#host.selection.multiple) this.toggleAll();
    else return false;
    this.#typeAhead.reset();
    return true;
  }

  #move(items: Items, index: number, extend: boolean, keepSelection = false): void {
    // Shift with a move starts its range here, wherever the last press was.
    if (extend && !this.#beforeRange) this.#dropAnchor();
    this.#activate(items, index);
    this.#host.rows.reveal(index);
    if (this.#host.selection.multiple ? extend : !keepSelection) this.#press(items, extend);
    else this.#beforeRange = undefined;
  }

  #press(items: Items, extend: boolean): void {
    const { selection } = this.#host;
    const value = items[this.#activeIndex];
    if (!selection.multiple) return selection.pick(new Set([value]));
    if (extend) return this.#selectRange(items);
    const values = new Set(selection.selected);
    if (!values.delete(value)) values.add(value);
    this.#dropAnchor();
    selection.pick(values);
  }

  #selectRange(items: Items): void {
    const { selection } = this.#host;
    const anchor = this.#anchor ? locate(items, this.#anchor) : -1;
    if (anchor < 0) this.#dropAnchor();
    const [start, end] = [anchor < 0 ? this.#activeIndex : anchor, this.#activeIndex].sort((a, b) => a - b);
    const range = items.slice(start, end + 1);
    selection.pick(new Set([...(this.#beforeRange ??= selection.selected), ...range]));
  }

  #dropAnchor(): void {
    this.#anchor = this.#active;
    this.#beforeRange = undefined;
  }

  #activate(items: Items, index: number): void {
    this.#active = index >= 0 && index < items.length ? { index, item: items[index] } : undefined;
    this.mark();
  }
}
