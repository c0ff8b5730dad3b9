import {
  html,
  nothing,
  type CSSResultGroup,
  type PropertyValues,
  type ReactiveElement,
  type TemplateResult,
} from 'lit';
import { live } from 'lit/directives/live.js';
import type { FormValue, Problem } from '../../src/element/form-control.js';
import { property } from '../../src/element/property.js';
import { fill } from '../shared/data/fill.js';
import { fold } from '../shared/data/fold.js';
import { isComposing } from '../shared/dom/keys.js';
import { submitOnEnter } from '../shared/form/field-submit.js';
import { OptionField } from '../shared/options/option-field.js';
import { formText, keyOf, OptionList, optionOfItem, type Option } from '../shared/options/option-model.js';
import { styles } from './combo-box.styles.js';
import { Search, type ComboBoxSource } from './search.js';

export type { ComboBoxSource };

/** The source is asked mid-composition only after this pause, as some phone keyboards compose every word. */
const COMPOSING_PAUSE_MS = 700;

/** How many options Page Up and Page Down move by. */
const PAGE_SIZE = 10;

/** The keys that move the caret, and so take the user from the list back to the text. */
const CARET_KEYS = ['Home', 'End', 'ArrowLeft', 'ArrowRight'];

/**
 * A text field that narrows a list of options as the user types, or asks a `source` for them.
 *
 * @tagname combo-box
 * @csspart input - The native `<input>`.
 * @csspart retry - The button that asks the source again.
 * @cssstate loading - The source has yet to answer.
 * @fires {CustomEvent<{ error: unknown }>} error - The source has failed; `detail.error` says why. It does not bubble.
 */
export class ComboBox extends OptionField {
  static override styles: CSSResultGroup = [OptionField.styles, styles];

  /** Gives the options for what has been typed. Its answer is listed as it is, in place of `options`. */
  @property({ type: Function, attribute: false }) accessor source!: ComboBoxSource | null | undefined;

  /** How long typing has to pause before the source is asked, in milliseconds. */
  @property({ type: Number, default: 0 }) accessor debounce!: number;

  /** Takes text that matches no option as the value. */
  @property({ type: Boolean, default: false }) accessor allowCustom!: boolean;

  /** Shows while the source has yet to answer. */
  @property({ type: String, default: 'Loading' }) accessor loadingLabel!: string;

  /** The text of the button that asks the source again. */
  @property({ type: String, default: 'Try again' }) accessor retryLabel!: string;

  /** Shows when no option matches the text. */
  @property({ type: String, default: 'No matches' }) accessor noMatchesLabel!: string;

  /** Tells a screen reader the `{count}` of options listed. */
  @property({ type: String, default: 'Results: {count}' }) accessor matchCountLabel!: string;

  /** Shows when the source has failed. */
  @property({ type: String, default: 'The options could not be loaded.' })
  accessor sourceFailedLabel!: string;

  /** The validation message for text that matches no option. */
  @property({ type: String, default: 'Choose an option from the list.' }) accessor unmatchedLabel!: string;

  /** The text that the user has typed, until it is turned into a value. */
  #draft?: string;
  #unmatched = false;
  #composing = false;
  /** Keeps the label of the value when later options no longer include it. */
  #remembered?: Option;
  #sourceOptions = new OptionList([]);
  #filtered?: { list: OptionList; query: string; options: readonly Option[] };
  readonly #search = new Search((items, error) => {
    this.#sourceOptions = new OptionList(items.map((item) => optionOfItem(item, this)));
    this.requestUpdate();
    if (this.#search.state === 'failed') this.dispatchEvent(new CustomEvent('error', { detail: { error } }));
  });

  /** The text in the field. */
  get text(): string {
    return this.#draft ?? this.chosen[0]?.label ?? '';
  }

  /** @internal */
  protected get listed(): readonly Option[] {
    if (this.source) return this.#sourceOptions.all;
    const { list } = this;
    const query = this.#draft ?? '';
    if (this.#filtered?.list !== list || this.#filtered.query !== query) {
      this.#filtered = { list, query, options: list.filter(query) };
    }
    return this.#filtered.options;
  }

  /** @internal */
  protected get chosen(): Option[] {
    const { value } = this;
    if (keyOf(value) === '') return [];
    const known = this.list.find(value) ?? this.#sourceOptions.find(value) ?? this.#remembered;
    if (!known || keyOf(known.value) !== keyOf(value)) return [{ ...optionOfItem(value, this), value }];
    this.#remembered = known;
    return [known];
  }

  protected get formValue(): FormValue {
    return this.chosen.map(formText)[0] ?? '';
  }

  /** @internal */
  protected override get canClear(): boolean {
    return !!this.text;
  }

  protected override validate(): Problem | undefined {
    return this.#unmatched ? { flags: { badInput: true }, message: this.unmatchedLabel } : super.validate();
  }

  /** @internal */
  protected pick(option: Option): void {
    this.#remembered = option;
    this.#settle([option.value]);
  }

  /** @internal */
  protected override clear(): void {
    this.#settle([]);
  }

  /** @internal */
  protected override showList(): void {
    if (!this.open && !this.isLocked) this.#querySource();
    super.showList();
  }

  /** @internal */
  protected override hideList(): void {
    this.#search.cancel();
    super.hideList();
  }

  /** A click in the text places the caret, and is no reason to close the list. @internal */
  protected override clickBox(event: MouseEvent): void {
    if (!this.open || event.target !== this.focusTarget) super.clickBox(event);
  }

  #dropDraft(): void {
    this.#draft = undefined;
    this.#unmatched = false;
  }

  /** Ends the user's typing and sets the value. */
  #settle(values: unknown[]): void {
    this.#dropDraft();
    this.hideList();
    this.choose(values);
    this.syncForm();
  }

  /** Turns the typed text into a value. Text that cannot become one stays in the field, and makes it invalid. */
  #commit(): void {
    const draft = this.#draft;
    if (draft === undefined) {
      this.hideList();
      return;
    }
    const folded = fold(draft);
    if (!folded) {
      this.clear();
      return;
    }
    const matches = [...this.chosen, ...this.listed].filter(
      (option) => !option.disabled && fold(option.label) === folded,
    );
    if (matches.length) {
      this.pick(matches.find(({ label }) => label === draft.trim()) ?? matches[0]);
      return;
    }
    if (this.allowCustom) {
      this.#settle([draft.trim()]);
      return;
    }
    this.hideList();
    this.#unmatched = true;
    this.choose([]);
    this.touch();
  }

  #querySource(delay = 0): void {
    if (this.source) this.#search.start(this.source, this.#draft ?? '', delay);
    this.requestUpdate();
  }

  #onInput(event: Event): void {
    // The element's `input` event reports a change of the value, which typing alone does not make.
    if (event.type === 'input') event.stopPropagation();
    this.#composing = !!(event as InputEvent).isComposing;
    this.#draft = (event.target as HTMLInputElement).value;
    this.#unmatched = false;
    this.#querySource(Math.max(this.debounce, this.#composing ? COMPOSING_PAUSE_MS : 0));
    super.showList();
    this.listbox.rewind();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    if (event.key === 'Enter' && !this.open) submitOnEnter(this, event, () => this.#commit());
    else if (!this.isLocked && this.#handleKey(event)) event.preventDefault();
  }

  /** Acts on a key, and returns whether that replaces the key's default action. */
  #handleKey({ key, altKey }: KeyboardEvent): boolean {
    const { listbox, open } = this;
    switch (key) {
      case 'Enter':
        this.#onEnter();
        return true;
      case 'ArrowDown':
        if (altKey) this.showList();
        else this.#onArrow(1);
        return true;
      case 'ArrowUp':
        if (altKey) this.hideList();
        else this.#onArrow(-1);
        return true;
      case 'PageDown':
      case 'PageUp':
        if (open) listbox.moveTo(listbox.index + (key === 'PageDown' ? PAGE_SIZE : -PAGE_SIZE));
        return open;
      case 'Tab':
        if (listbox.active) this.pick(listbox.active);
        return false;
      default:
        if (CARET_KEYS.includes(key)) listbox.rewind();
        return false;
    }
  }

  /** An arrow key that opens the list goes to the chosen option, if there is one. Otherwise it moves by one. */
  #onArrow(direction: 1 | -1): void {
    const wasOpen = this.open;
    this.showList();
    if (wasOpen || !this.moveToChosen()) this.#step(direction);
  }

  /** Moves by one option, wrapping around at either end. */
  #step(direction: 1 | -1): void {
    const { listbox } = this;
    const from = listbox.index;
    if (from >= 0) listbox.moveTo(from + direction, direction);
    if (listbox.index === from) listbox.moveTo(direction > 0 ? 0 : Infinity, direction);
  }

  #onEnter(): void {
    const { state } = this.#search;
    const folded = fold(this.#draft ?? '');
    if (this.listbox.active) {
      this.pick(this.listbox.active);
      return;
    }
    if (this.allowCustom || !folded) {
      this.#commit();
      return;
    }
    if (state === 'failed') {
      this.#querySource();
      return;
    }
    // The listed options belong to an earlier query, so none of them may be picked.
    if (state === 'loading') return;
    const enabled = this.listed.filter(({ disabled }) => !disabled);
    if (enabled.length && !enabled.some(({ label }) => fold(label) === folded)) this.pick(enabled[0]);
    else this.#commit();
  }

  #onBlur(): void {
    this.#composing = false;
    // Switching to another window does not commit. The field is then still the active element.
    if (this.shadowRoot?.activeElement !== this.focusTarget) this.#commit();
  }

  get #message(): string {
    const { state } = this.#search;
    if (state === 'loading') return this.loadingLabel;
    if (state === 'failed') return this.sourceFailedLabel;
    if (this.listed.length) return '';
    return this.#draft ? this.noMatchesLabel : this.emptyLabel;
  }

  /** @internal */
  protected renderCombobox(): TemplateResult {
    const status = this.#message || fill(this.matchCountLabel, { count: this.listed.length });
    return html`<input
        id="control"
        part="input"
        role="combobox"
        autocomplete="off"
        spellcheck="false"
        aria-autocomplete="list"
        aria-controls="listbox"
        aria-expanded=${this.open}
        aria-activedescendant=${this.listbox.activeId ?? nothing}
        aria-required=${this.required || nothing}
        placeholder=${this.placeholder || nothing}
        ?readonly=${this.readonly}
        ?disabled=${this.isDisabled}
        .value=${live(this.text)}
        @input=${this.#onInput}
        @compositionend=${this.#onInput}
        @keydown=${this.#onKeyDown}
        @blur=${this.#onBlur}
      /><span class="visually-hidden" role="status">${this.open ? status : ''}</span>`;
  }

  /** @internal */
  protected renderMessage(): unknown {
    const retry = html`<button part="retry" tabindex="-1" @click=${() => this.#querySource()}>
      ${this.retryLabel}
    </button>`;
    const message = this.open && this.#message;
    if (!message) return nothing;
    return html`<div part="message">${message}${this.#search.state === 'failed' ? retry : nothing}</div>`;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.toggleState('loading', this.#search.state === 'loading');
  }

  override requestUpdate(...args: Parameters<ReactiveElement['requestUpdate']>): void {
    const [name, old] = args;
    if (name === 'value' && !this.#composing && keyOf(old) !== keyOf(this.value)) {
      // Committing unmatched text empties the value, and that change must not remove the text.
      if (!this.#unmatched || keyOf(this.value) !== '') this.#dropDraft();
    } else if (name === 'source' && old !== this.source) {
      this.#search.cancel();
      this.#sourceOptions = new OptionList([]);
      if (this.open) this.#querySource();
    }
    super.requestUpdate(...args);
  }

  /** @internal */
  override formResetCallback(): void {
    this.#dropDraft();
    super.formResetCallback();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'combo-box': ComboBox;
  }
}
