import { TypeAhead } from './type-ahead.js';

/** What a listbox needs of the element that renders it. */
export interface ListboxHost {
  /** The element with the role, whose children are the options. */
  list(): HTMLElement;
  multiple(): boolean;
  itemOf(option: Element): unknown;
  labelOf(option: Element): string;
  selected(): ReadonlySet<unknown>;
  /** Called with the selection that the user asks for, which may be the present one. */
  select(values: ReadonlySet<unknown>): void;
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

const CONTROLS = 'a[href], button, input, select, textarea, label, summary, [contenteditable], [tabindex]';

/**
 * The keys and clicks of a listbox. Focus stays on the list and `aria-activedescendant` names the option, so
 * options can move or go without taking the focus with them.
 */
export class Listbox {
  readonly #host: ListboxHost;
  readonly #typeAhead = new TypeAhead();
  #active?: Element;
  /** Where the active option was, for its successor. */
  #activeIndex = 0;
  /** Where a range starts. */
  #anchor?: Element;
  /** The selection before the range, which lets the range shrink again. */
  #beforeRange?: ReadonlySet<unknown>;
  #ids = 0;

  constructor(host: ListboxHost) {
    this.#host = host;
  }

  get #options(): Element[] {
    return Array.from(this.#host.list().children);
  }

  /** Finds the active option again after a render, or the one that has taken its place. */
  refresh(): void {
    if (!this.#active) return;
    const options = this.#options;
    const index = options.indexOf(this.#active);
    this.#activate(options, index < 0 ? Math.min(this.#activeIndex, options.length - 1) : index);
  }

  /** Starts afresh from the first selected option, if there is one. */
  restart(): void {
    const options = this.#options;
    const selected = this.#host.selected();
    const index = options.findIndex((option) => selected.has(this.#host.itemOf(option)));
    const inUse = this.#host.multiple() && this.#active && this.#host.list().matches(':focus');
    if (index >= 0 && !inUse) this.#activate(options, index);
    this.#dropAnchor();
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
    if (!this.#active) this.#activate(this.#options, 0);
    // Scrolling under a pressed mouse button would send the click to another option.
    if (this.#host.list().matches(':focus-visible')) this.#active?.scrollIntoView({ block: 'nearest' });
  }

  #onClick(event: MouseEvent): void {
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(this.#host.list()));
    if (inside.some((node) => node instanceof Element && node.matches(CONTROLS))) return;
    const options = this.#options;
    const index = options.indexOf(inside.at(-1) as Element);
    if (index < 0) return;
    this.#typeAhead.reset();
    this.#activate(options, index);
    this.#press(options, event.shiftKey);
  }

  /** Returns whether the key was the listbox's. */
  #onKey(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    const options = this.#options;
    // Windows reports AltGr, which types letters, as Ctrl and Alt.
    const altGraph = event.getModifierState('AltGraph');
    if (!options.length || event.isComposing || (event.altKey && !altGraph)) return false;
    if (!this.#active) this.#activate(options, 0);
    const command = (event.ctrlKey || event.metaKey) && !altGraph;

    if ([...key].length === 1 && !command) {
      const labels = options.map((option) => this.#host.labelOf(option));
      const index = this.#typeAhead.find(event, labels, this.#activeIndex);
      if (index >= 0) this.#move(options, index, false);
      // A space is part of the search only where a label has one there.
      if (index >= 0 || key !== ' ') return true;
    }

    const step = STEPS[key];
    if (step) {
      const index = Math.max(0, Math.min(this.#activeIndex + step, options.length - 1));
      this.#move(options, index, shiftKey, command);
    } else if (key === ' ' || key === 'Enter') this.#press(options, shiftKey);
    else if (command && key.toLowerCase() === 'a' && this.#host.multiple()) this.#toggleAll(options);
    else return false;
    this.#typeAhead.reset();
    return true;
  }

  #move(options: Element[], index: number, extend: boolean, keepSelection = false): void {
    // Shift with a move starts its range here, wherever the last press was.
    if (extend && !this.#beforeRange) this.#dropAnchor();
    this.#activate(options, index);
    options[index].scrollIntoView({ block: 'nearest' });
    if (this.#host.multiple() ? extend : !keepSelection) this.#press(options, extend);
    else this.#beforeRange = undefined;
  }

  #press(options: Element[], extend: boolean): void {
    const host = this.#host;
    const value = host.itemOf(options[this.#activeIndex]);
    if (!host.multiple()) return host.select(new Set([value]));
    if (extend) return this.#selectRange(options);
    const values = new Set(host.selected());
    if (!values.delete(value)) values.add(value);
    this.#dropAnchor();
    host.select(values);
  }

  #selectRange(options: Element[]): void {
    const host = this.#host;
    if (!this.#anchor || !options.includes(this.#anchor)) this.#dropAnchor();
    const [start, end] = [options.indexOf(this.#anchor as Element), this.#activeIndex].sort((a, b) => a - b);
    const range = options.slice(start, end + 1).map((option) => host.itemOf(option));
    host.select(new Set([...(this.#beforeRange ??= host.selected()), ...range]));
  }

  #toggleAll(options: Element[]): void {
    const host = this.#host;
    const values = new Set(host.selected());
    const all = options.map((option) => host.itemOf(option));
    const action = all.every((value) => values.has(value)) ? 'delete' : 'add';
    for (const value of all) values[action](value);
    this.#dropAnchor();
    host.select(values);
  }

  #dropAnchor(): void {
    this.#anchor = this.#active;
    this.#beforeRange = undefined;
  }

  #activate(options: Element[], index: number): void {
    const option = options[index] as Element | undefined;
    this.#activeIndex = Math.max(index, 0);
    if (option === this.#active) return;
    this.#active?.removeAttribute('data-active');
    this.#active = option;
    const list = this.#host.list();
    if (!option) return list.removeAttribute('aria-activedescendant');
    option.toggleAttribute('data-active', true);
    list.setAttribute('aria-activedescendant', (option.id ||= `option-${++this.#ids}`));
  }
}
