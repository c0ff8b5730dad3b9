import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import type { Option } from './option-model.js';

/** A list that is longer than this has rows of one height, and only `WINDOW` of them are in the DOM. */
const LONG = 300;
const WINDOW = 80;
/** How many of those come before the first that is in view. */
const LEAD = 30;

/** The listbox of a combobox: its rows, and the active one, which the keys move while focus stays in the field. */
export class OptionListbox implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #pick: (option: Option) => void;
  #options: readonly Option[] = [];
  /** The row of each option, with headings counted. */
  #rows: number[] = [];
  #index = -1;
  #first = 0;
  #reveal = false;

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
    return this.#index >= this.#first && this.#index < this.#end ? `option-${this.#index}` : undefined;
  }

  get #end(): number {
    const { length } = this.#options;
    return length > LONG ? Math.min(length, this.#first + WINDOW) : length;
  }

  /** Takes the options to list. The active one stays so if it is still among them. */
  list(options: readonly Option[]): void {
    if (options === this.#options) return;
    const { active } = this;
    let row = -1;
    this.#options = options;
    this.#rows = options.map((_, index) => (row += this.#startsGroup(index) ? 2 : 1));
    this.#index = active
      ? options.findIndex(({ value, disabled }) => !disabled && value === active.value)
      : -1;
    this.#startAt(this.#first);
  }

  /** Makes the nearest enabled option active, looking first in `direction`. */
  moveTo(target: number, direction: 1 | -1 = 1): void {
    const options = this.#options;
    const start = Math.max(0, Math.min(options.length - 1, target));
    let index = start;
    while (options[index]?.disabled) index += direction;
    if (!options[index]) for (index = start; options[index]?.disabled;) index -= direction;
    this.#activate(options[index] ? index : -1);
  }

  /** Leaves no option active, and goes back to the top. */
  rewind(): void {
    this.#activate(-1);
  }

  hostUpdated(): void {
    const { element } = this;
    if (!element) return;
    const rowsBefore = (index: number): number => (this.#rows[index - 1] ?? -1) + 1;
    element.style.setProperty('--_before', `${rowsBefore(this.#first)}`);
    element.style.setProperty('--_after', `${rowsBefore(this.#rows.length) - rowsBefore(this.#end)}`);
    if (!this.#reveal) return;
    this.#reveal = false;
    const row = element.querySelector<HTMLElement>('[part~=active]');
    // Not `scrollIntoView`, which would move the page too while the panel has yet to be placed.
    const bottom = row ? row.offsetTop + row.offsetHeight - element.clientHeight : 0;
    const top = row ? row.offsetTop - (this.#startsGroup(this.#index) ? row.offsetHeight : 0) : 0;
    element.scrollTop = Math.max(bottom, Math.min(top, element.scrollTop));
  }

  render(chosen: ReadonlySet<Option>, multiple: boolean): TemplateResult {
    const options = this.#options;
    const runs: { start: number; rows: TemplateResult[] }[] = [];
    for (let index = this.#first; index < this.#end; index++) {
      if (!runs.length || options[index].group !== options[index - 1].group)
        runs.push({ start: index, rows: [] });
      runs[runs.length - 1].rows.push(this.#renderOption(index, chosen.has(options[index])));
    }
    return html`
      <div
        id="listbox"
        part="listbox"
        role="listbox"
        tabindex="-1"
        class=${options.length > LONG ? 'long' : nothing}
        aria-multiselectable=${multiple || nothing}
        ?hidden=${!options.length}
        @click=${this.#clicked}
        @scroll=${this.#scrolled}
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
      aria-posinset=${length > LONG ? index + 1 : nothing}
      aria-setsize=${length > LONG ? length : nothing}
    >
      <span>${label}</span>
    </div>`;
  }

  #startsGroup(index: number): boolean {
    const { group } = this.#options[index];
    return !!group && group !== this.#options[index - 1]?.group;
  }

  #startAt(first: number): void {
    const { length } = this.#options;
    this.#first = length > LONG ? Math.max(0, Math.min(length - WINDOW, first)) : 0;
  }

  #activate(index: number): void {
    this.#index = index;
    this.#reveal = true;
    this.#startAt(index - LEAD);
    this.#host.requestUpdate();
  }

  readonly #clicked = (event: Event): void => {
    const row = (event.target as Element).closest<HTMLElement>('[role=option]');
    const index = Number(row?.dataset.index);
    const option = this.#options[index];
    if (!option || option.disabled) return;
    this.#index = index;
    this.#pick(option);
  };

  readonly #scrolled = (event: Event): void => {
    const { scrollTop, scrollHeight } = event.target as Element;
    const rows = this.#rows;
    if (rows.length <= LONG || !scrollHeight) return;
    const top = (scrollTop / scrollHeight) * rows[rows.length - 1];
    this.#startAt(rows.findIndex((row) => row >= top) - LEAD);
    this.#host.requestUpdate();
  };
}
