import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import type { FormValue } from '../../src/element/form-control.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { modifiersOf } from '../shared/dom/keys.js';
import { submitOnEnter } from '../shared/form/field-submit.js';
import { formEntries } from '../../src/element/form/form-entries.js';
import { TypeAhead } from '../shared/lists/type-ahead.js';
import { OptionField } from '../shared/options/option-field.js';
import { formText, isPlaceholder, keyOf, type Option } from '../shared/options/option-model.js';
import { styles } from './select-input.styles.js';
import { WidestLabels } from './widest-labels.js';

/** How far each key moves in the open list. */
const STEP_BY_KEY: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };
const OPENING_KEYS = ['ArrowDown', 'ArrowUp', 'Enter', ' '];

/**
 * A choice of one or several from a list, given as `<option>` children or as `options`.
 *
 * @tagname select-input
 * @csspart value - The text of the choice, or the placeholder.
 */
@shipped
export class SelectInput extends OptionField {
  static override styles: CSSResultGroup = [OptionField.styles, styles];

  /**
   * Lets the user choose several options, and makes `value` an array, which is JSON in the attribute. Each is
   * submitted as an entry.
   */
  @property({ type: Boolean, default: false }) accessor multiple!: boolean;

  readonly #typeAhead = new TypeAhead();
  /** The keys of the values that have had an option since they were set. */
  #matched = new Set<unknown>();
  readonly #widestLabels = new WidestLabels();
  /** Whether keys that choose in a native select have moved the active option. Only Escape takes that back. */
  #choseByKeys = false;

  /** @internal */
  protected override get nativeType(): string {
    return this.multiple ? 'select-multiple' : 'select-one';
  }

  /** The place of the first chosen option among all the options as they were given, or -1. */
  get selectedIndex(): number {
    const chosen = new Set(this.chosen);
    return this.list.given.findIndex((option) => chosen.has(option));
  }

  set selectedIndex(index: number) {
    const option = this.list.given[index] as Option | undefined;
    this.list.preferred = option?.origin;
    this.value = this.toValue(option ? [option.value] : []);
  }

  /** @internal */
  protected override get isMultiple(): boolean {
    return this.multiple;
  }

  /** @internal */
  protected get listed(): readonly Option[] {
    return this.list.all;
  }

  /** @internal */
  protected get chosen(): Option[] {
    const { list } = this;
    return this.values.flatMap((value) => list.find(value) ?? []);
  }

  protected get formValue(): FormValue {
    const { chosen } = this;
    const texts = chosen.filter(({ disabled }) => !disabled).map(formText);
    if (this.multiple) return formEntries(this.name, texts);
    return chosen.length ? (texts[0] ?? null) : '';
  }

  /** @internal */
  protected pick(option: Option): void {
    if (!this.multiple) {
      this.hideList();
      this.chooseOption(option);
      return;
    }
    const { list } = this;
    const values = this.values.filter((value) => {
      const own = list.find(value);
      return !own || !isPlaceholder(own);
    });
    const others = values.filter((value) => keyOf(list.find(value)?.value ?? value) !== keyOf(option.value));
    const wasChosen = others.length < values.length;
    this.choose(wasChosen ? others : [...values, option.value]);
  }

  /** @internal */
  protected override clear(): void {
    this.#choseByKeys = false;
    super.clear();
  }

  /** @internal */
  protected override hideList(): void {
    super.hideList();
    this.#typeAhead.reset();
    this.#choseByKeys = false;
  }

  /** @internal */
  protected override dismissList(reason: 'escape' | 'outside'): void {
    const { active } = this.listbox;
    if (reason === 'outside' && this.#choseByKeys && active && !this.multiple) this.pick(active);
    else this.hideList();
  }

  #onBlur(): void {
    this.dismissList('outside');
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !this.open && this.form) {
      submitOnEnter(this, event);
      return;
    }
    if (this.isLocked || modifiersOf(event).command) return;
    if (this.#handleKey(event)) event.preventDefault();
  }

  /** Acts on a key, and returns whether that replaces the key's default action. */
  #handleKey(event: KeyboardEvent): boolean {
    const { key, altKey } = event;
    const { listbox, open } = this;
    const step = STEP_BY_KEY[key];
    // A space belongs to a search only while one is under way.
    const searches = key === ' ' ? this.#typeAhead.continues(event) : [...key].length === 1;
    if (searches) {
      this.#search(event);
    } else if (key === 'Home' || key === 'End') {
      this.showList();
      listbox.moveTo(key === 'Home' ? 0 : Infinity);
      this.#choseByKeys = true;
    } else if ((key === 'Backspace' || key === 'Delete') && this.clearable) {
      this.clear();
    } else if (!open) {
      if (!OPENING_KEYS.includes(key)) return false;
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
      this.#typeAhead.reset();
      if (!altKey) listbox.moveTo(listbox.index + step, step > 0 ? 1 : -1);
    } else {
      return false;
    }
    return true;
  }

  #search(event: KeyboardEvent): void {
    if (!this.open) {
      this.showList();
      this.moveToChosen();
    }
    const labels = this.listed.map(({ label, disabled }) => (disabled ? '' : label));
    const index = this.#typeAhead.find(event, labels, this.listbox.index);
    if (index < 0) return;
    this.listbox.moveTo(index);
    this.#choseByKeys = true;
  }

  /**
   * Drops a value whose option has been replaced by others, as when the select above it in a cascade changes. A
   * value that has never had an option is kept, since its option may still be loading. So is every value while the
   * list is empty.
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

  /** @internal */
  protected renderCombobox(): TemplateResult {
    const { chosen } = this;
    const text = chosen.map(({ label }) => label).join(', ');
    const isPrompt = !text || chosen.every(isPlaceholder);
    const widest = [this.placeholder, ...this.#widestLabels.of(this.list.given)];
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
      @keydown=${this.#onKeyDown}
      @blur=${this.#onBlur}
    >
      <span part="value" class=${isPrompt ? 'placeholder' : nothing}>${text || this.placeholder}</span>
      <span
        class=${this.clearable && !this.canClear && !this.isLocked ? 'sizer before-button' : 'sizer'}
        aria-hidden="true"
        data-lines=${widest.map((label) => (label ?? '').replace(/\s+/g, ' ')).join('\n')}
      ></span>
    </div>`;
  }

  /** @internal */
  protected renderMessage(): unknown {
    return this.listed.length ? nothing : html`<div part="message" role="status">${this.emptyLabel}</div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'select-input': SelectInput;
  }
}
