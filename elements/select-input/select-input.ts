import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import type { PropDeclarations } from '../../src/element/declaration.js';
import type { FormValue } from '../../src/element/form-control.js';
import { baseStyles } from '../shared/base.styles.js';
import { submitOnEnter } from '../shared/field-submit.js';
import { fieldBoxStyles, fieldStyles } from '../shared/field.styles.js';
import { OptionField } from '../shared/option-field.js';
import { optionFieldStyles } from '../shared/option-field.styles.js';
import { formText, keyOf, type Option } from '../shared/option-model.js';
import { popupStyles } from '../shared/popup.styles.js';
import { TypeAhead } from '../shared/type-ahead.js';
import { selectInputStyles } from './select-input.styles.js';

/** How far each key moves in the open list. */
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };
/** For how long after a letter, in milliseconds, a space is part of the search. */
const TYPING = 800;

/**
 * A choice of one or several from a list, given as `<option>` children or as `options`.
 *
 * @tagname select-input
 * @csspart value - The text of the choice, or the placeholder.
 * @slot label - The label, when it needs markup.
 * @slot hint - The hint, when it needs markup.
 * @slot prefix - Goes in the box, before the text.
 * @csspart label - The label.
 * @csspart box - The bordered box.
 * @csspart clear - The clear button.
 * @csspart arrow - The arrow at the end of the box.
 * @csspart popup - The panel that holds the list.
 * @csspart listbox - The list.
 * @csspart group-label - The heading of a group.
 * @csspart option - Each option.
 * @csspart selected - An option that is chosen.
 * @csspart active - The option that the keys are on.
 * @csspart message - What the panel says in place of options.
 * @csspart hint - The hint.
 * @csspart error - The validation message.
 * @cssstate open - The list is on show.
 * @cssstate blank - Nothing is chosen.
 * @cssstate disabled - It is disabled, itself or by a fieldset.
 * @cssstate readonly - It is read-only.
 * @cssstate user-invalid - It is invalid, and the user has changed it or tried to submit it.
 * @fires {Event} input - The user has changed the value.
 * @fires {Event} change - The user has changed the value; follows `input`.
 */
export class SelectInput extends OptionField {
  static override styles: CSSResultGroup = [
    baseStyles,
    fieldStyles,
    fieldBoxStyles,
    popupStyles,
    optionFieldStyles,
    selectInputStyles,
  ];
  static override properties: PropDeclarations = {
    multiple: { type: Boolean, default: false },
  };

  /** Lets the user choose several options, and makes `value` an array. */
  declare multiple: boolean;

  readonly #typeAhead = new TypeAhead();
  #typedAt = -Infinity;
  /** The keys of the values that have had an option since they were set. */
  #matched = new Set<unknown>();

  protected override get isMultiple(): boolean {
    return this.multiple;
  }

  protected get listed(): readonly Option[] {
    return this.list.all;
  }

  protected get chosen(): Option[] {
    const { list } = this;
    return this.values.flatMap((value) => list.find(value) ?? []);
  }

  protected get formValue(): FormValue {
    const texts = this.chosen.map(formText);
    if (!this.multiple) return texts[0] ?? '';
    const data = new FormData();
    if (this.name) for (const text of texts) data.append(this.name, text);
    return data;
  }

  protected override get formState(): FormValue {
    const keys = this.values.map(keyOf).filter((key) => typeof key === 'string');
    return this.multiple ? JSON.stringify(keys) : (keys[0] ?? null);
  }

  protected pick({ value }: Option): void {
    const { values, multiple } = this;
    const others = values.filter((other) => keyOf(other) !== keyOf(value));
    if (!multiple) this.hideList();
    this.choose(!multiple ? [value] : others.length < values.length ? others : [...values, value]);
  }

  protected override hideList(): void {
    super.hideList();
    this.#endSearch();
  }

  #endSearch(): void {
    this.#typeAhead.reset();
    this.#typedAt = -Infinity;
  }

  #keydown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !this.open && this.form) return submitOnEnter(this, event);
    const shortcut = event.metaKey || (event.ctrlKey && !event.getModifierState('AltGraph'));
    if (!this.isLocked && !shortcut && this.#handle(event)) event.preventDefault();
  }

  /** Acts on a key, and says whether it has used it up. */
  #handle(event: KeyboardEvent): boolean {
    const { key, altKey, timeStamp } = event;
    const { listbox, open } = this;
    const step = STEPS[key];
    if (key === ' ' ? timeStamp - this.#typedAt < TYPING : [...key].length === 1) {
      this.#search(event);
    } else if (key === 'Home' || key === 'End') {
      this.showList();
      listbox.moveTo(key === 'Home' ? 0 : Infinity);
    } else if ((key === 'Backspace' || key === 'Delete') && this.clearable) {
      this.clear();
    } else if (!open) {
      if (!/^(ArrowDown|ArrowUp|Enter| )$/.test(key)) return false;
      this.showList();
      if (!this.moveToChosen()) listbox.moveTo(0);
    } else if (key === 'Tab' || (key === 'ArrowUp' && altKey)) {
      if (listbox.active && !this.multiple) this.pick(listbox.active);
      this.hideList();
      return key !== 'Tab';
    } else if (key === 'Enter' || key === ' ') {
      if (listbox.active) this.pick(listbox.active);
      else this.hideList();
    } else if (step) {
      this.#endSearch();
      if (!altKey) listbox.moveTo(listbox.index + step, step > 0 ? 1 : -1);
    } else return false;
    return true;
  }

  #search(event: KeyboardEvent): void {
    if (!this.open) {
      this.showList();
      this.moveToChosen();
    }
    this.#typedAt = event.timeStamp;
    const labels = this.listed.map(({ label, disabled }) => (disabled ? '' : label));
    const index = this.#typeAhead.find(event, labels, this.listbox.index);
    if (index >= 0) this.listbox.moveTo(index);
  }

  /**
   * Drops a value whose option has been replaced by others, as when the select above it in a cascade changes.
   * One that has never had an option is waiting for it, and so is any while the list is empty.
   */
  #dropStale(): void {
    const { list, values } = this;
    const matched = this.#matched;
    const kept = values.filter((value) => !list.all.length || list.find(value) || !matched.has(keyOf(value)));
    this.#matched = new Set(kept.filter((value) => list.find(value) || matched.has(keyOf(value))).map(keyOf));
    this.#matched.delete('');
    if (kept.length < values.length) this.value = this.multiple ? kept : null;
  }

  protected override update(changed: PropertyValues): void {
    this.#dropStale();
    super.update(changed);
  }

  protected renderCombobox(): TemplateResult {
    const text = this.chosen.map(({ label }) => label).join(', ');
    return html`<div
      id="control"
      role="combobox"
      tabindex=${this.isDisabled ? nothing : 0}
      aria-controls="listbox"
      aria-expanded=${this.open}
      aria-activedescendant=${this.listbox.activeId ?? nothing}
      aria-required=${this.required || nothing}
      aria-readonly=${this.readonly || nothing}
      aria-disabled=${this.isDisabled || nothing}
      @keydown=${this.#keydown}
      @blur=${this.hideList}
    >
      <span part="value" class=${text ? nothing : 'placeholder'}>${text || this.placeholder}</span>
    </div>`;
  }

  protected renderMessage(): unknown {
    return this.listed.length ? nothing : html`<div part="message" role="status">${this.emptyLabel}</div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'select-input': SelectInput;
  }
}
