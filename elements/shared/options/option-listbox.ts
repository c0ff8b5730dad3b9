import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import type { Option } from './option-model.js';

/** A list that is longer than this has rows of one height, and only `WINDOW_SIZE` of them are in the DOM. */
const LONG_LIST = 300;
const WINDOW_SIZE = 80;
/** How many of the rendered rows come before the first one in view. */
const ROWS_ABOVE_VIEW = 30;

/** The listbox of a combobox: its rows, and the active one, which the keys move while focus stays in the field. */
export class OptionListbox implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #pick: (option: Option) => void;
  #options: readonly Option[] = [];
  /** The row number of each option. A group's heading takes a row too. */
  #rowNumbers: number[] = [];
  /** The index of the active option, or -1. */
  #index = -1;
  #windowStart = 0;
  #revealPending = false;

  constructor(host: ReactiveElement, pick: (option: Option) => void) {
    this.#host = host;
    this.#pick = pick;
    host.addController(this);
  }

  get element(): HTMLElement | null {
    return this.#host.renderRoot.querySelector('#listbox');
  }

  get index(): number {
    return this.#index;
  }

  get active(): Option | undefined {
    return this.#options[this.#index];
  }

  /** The id for `aria-activedescendant`, which has to name a row that is in the DOM. */
  get activeId(): string | undefined {
    return this.#index >= this.#windowStart && this.#index < this.#windowEnd
      ? `option-${this.#index}`
      : undefined;
  }

  get #windowEnd(): number {
    const { length } = this.#options;
    return length > LONG_LIST ? Math.min(length, this.#windowStart + WINDOW_SIZE) : length;
  }

  /** Sets the options to list. The active option stays active if it is still among them. */
  list(options: readonly Option[]): void {
    if (options === this.#options) return;
    const { active } = this;
    let row = -1;
    this.#options = options;
    this.#rowNumbers = options.map((_, index) => {
      row += this.#startsGroup(index) ? 2 : 1;
      return row;
    });
    this.#index = active
      ? options.findIndex(({ value, disabled }) => !disabled && value === active.value)
      : -1;
    this.#moveWindow(this.#windowStart);
  }

  /** Makes the nearest enabled option active, looking first in `direction`. */
  moveTo(target: number, direction: 1 | -1 = 1): void {
    const options = this.#options;
    const start = Math.max(0, Math.min(options.length - 1, target));
    let index = start;
    while (options[index]?.disabled) index += direction;
    if (!options[index]) {
      index = start;
      while (options[index]?.disabled) index -= direction;
    }
    this.#activate(options[index] ? index : -1);
  }

  /** Leaves no option active, and goes back to the top. */
  rewind(): void {
    this.#activate(-1);
  }

  hostUpdated(): void {
    const { element } = this;
    if (!element) return;
    const rowsBefore = (index: number): number => (this.#rowNumbers[index - 1] ?? -1) + 1;
    element.style.setProperty('--_before', `${rowsBefore(this.#windowStart)}`);
    element.style.setProperty(
      '--_after',
      `${rowsBefore(this.#rowNumbers.length) - rowsBefore(this.#windowEnd)}`,
    );
    if (!this.#revealPending) return;
    this.#revealPending = false;
    this.#revealActive(element);
  }

  /** Scrolls the active row into view. `scrollIntoView` would move the page too, before the panel is placed. */
  #revealActive(list: HTMLElement): void {
    const row = list.querySelector<HTMLElement>('[part~=active]');
    if (!row) {
      list.scrollTop = 0;
      return;
    }
    const headingHeight = this.#startsGroup(this.#index) ? row.offsetHeight : 0;
    const maxScroll = row.offsetTop - headingHeight;
    const minScroll = row.offsetTop + row.offsetHeight - list.clientHeight;
    list.scrollTop = Math.max(minScroll, Math.min(maxScroll, list.scrollTop));
  }

  render(isChosen: (option: Option) => boolean, multiple: boolean): TemplateResult {
    const options = this.#options;
    // A run is a stretch of rendered options that are in the same group.
    const runs: { start: number; rows: TemplateResult[] }[] = [];
    for (let index = this.#windowStart; index < this.#windowEnd; index++) {
      if (!runs.length || options[index].group !== options[index - 1].group) {
        runs.push({ start: index, rows: [] });
      }
      runs[runs.length - 1].rows.push(this.#renderOption(index, isChosen(options[index])));
    }
    return html`
      <div
        id="listbox"
        part="listbox"
        role="listbox"
        tabindex="-1"
        class=${options.length > LONG_LIST ? 'long' : nothing}
        aria-multiselectable=${multiple || nothing}
        ?hidden=${!options.length}
        @click=${this.#onClick}
        @scroll=${this.#onScroll}
      >
        ${runs.map(({ start, rows }) => {
          const { group } = options[start];
          if (!group) return rows;
          return html`<div role="group" aria-label=${group}>
            <div part="group-label" aria-hidden="true" ?hidden=${!this.#startsGroup(start)}>${group}</div>
            ${rows}
          </div>`;
        })}
      </div>
    `;
  }

  #renderOption(index: number, selected: boolean): TemplateResult {
    const { label, disabled } = this.#options[index];
    const { length } = this.#options;
    return html`<div
      id="option-${index}"
      role="option"
      part="option${selected ? ' selected' : ''}${index === this.#index ? ' active' : ''}"
      data-index=${index}
      aria-selected=${selected}
      aria-disabled=${disabled || nothing}
      aria-posinset=${length > LONG_LIST ? index + 1 : nothing}
      aria-setsize=${length > LONG_LIST ? length : nothing}
    >
      <span>${label}</span>
    </div>`;
  }

  #startsGroup(index: number): boolean {
    const { group } = this.#options[index];
    return !!group && group !== this.#options[index - 1]?.group;
  }

  #moveWindow(first: number): void {
    const { length } = this.#options;
    this.#windowStart = length > LONG_LIST ? Math.max(0, Math.min(length - WINDOW_SIZE, first)) : 0;
  }

  #activate(index: number): void {
    this.#index = index;
    this.#revealPending = true;
    this.#moveWindow(index - ROWS_ABOVE_VIEW);
    this.#host.requestUpdate();
  }

  readonly #onClick = (event: Event): void => {
    const row = (event.target as Element).closest<HTMLElement>('[role=option]');
    const index = Number(row?.dataset.index);
    const option = this.#options[index];
    if (!option || option.disabled) return;
    this.#index = index;
    this.#pick(option);
  };

  readonly #onScroll = (event: Event): void => {
    const { scrollTop, scrollHeight } = event.target as Element;
    const rows = this.#rowNumbers;
    if (rows.length <= LONG_LIST || !scrollHeight) return;
    const top = (scrollTop / scrollHeight) * rows[rows.length - 1];
    this.#moveWindow(rows.findIndex((row) => row >= top) - ROWS_ABOVE_VIEW);
    this.#host.requestUpdate();
  };
}
