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
import { survivesJson } from '../../src/element/form/saved-state.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { fill } from '../shared/data/fill.js';
import { isComposing } from '../shared/dom/keys.js';
import { submitOnEnter } from '../shared/form/field-submit.js';
import { OptionField } from '../shared/options/option-field.js';
import { formText, isPlaceholder, keyOf, type Option } from '../shared/options/option-model.js';
import { styles } from './combo-box.styles.js';
import { moveByKey } from './keys.js';
import { Lookup, looseOption } from './lookup.js';
import type { ComboBoxSource } from './search.js';
import { messageOf, renderStatus } from './status.js';
import { Typing } from './typing.js';

export type { ComboBoxSource };

/** The source is asked mid-composition only after this pause, as some phone keyboards compose every word. */
const COMPOSING_PAUSE_MS = 700;

/** What is kept for Back and reload. */
interface SavedAnswer {
  text: string;
  value?: unknown;
}

/**
 * A text field that narrows a list of options as the user types, or asks a `source` for them.
 *
 * @tagname combo-box
 * @csspart input - The native `<input>`.
 * @csspart retry - The button that asks the source again.
 * @cssstate loading - The source has yet to answer.
 * @fires {CustomEvent<{ error: unknown }>} error - The source has failed; `detail.error` says why. It does not bubble.
 */
@shipped
export class ComboBox extends OptionField {
  static override styles: CSSResultGroup = [OptionField.styles, styles];

  /**
   * Gives the options for what has been typed. Its answer is listed as it is, in place of `options`. Only the
   * latest answer counts.
   */
  @property({ type: Function, attribute: false }) accessor source!: ComboBoxSource | null | undefined;

  /**
   * How long typing has to pause before the source is asked, in milliseconds. During a composition it is at least
   * 700.
   */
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

  /** The validation message for text that the source has yet to answer. */
  @property({ type: String, default: 'Still looking this up.' }) accessor pendingLabel!: string;

  #composing = false;
  /** A field, because in a private method of a decorated class esbuild would take `super` for this class. */
  readonly #showWithoutQuery = (): void => super.showList();
  readonly #lookup: Lookup = new Lookup(
    this,
    () => this.list,
    (error) => this.#onAnswer(error),
  );
  readonly #typing: Typing = new Typing(this, this.#lookup, {
    pick: (option) => this.pick(option),
    clear: () => this.clear(),
    keepText: () => this.#unchoose(),
    closeList: () => this.hideList(),
    touch: () => this.touch(),
  });

  /** The text in the field. */
  get text(): string {
    return this.#lookup.draft?.text ?? this.chosen[0]?.label ?? '';
  }

  /** @internal */
  protected get listed(): readonly Option[] {
    return this.#lookup.listed;
  }

  /** @internal */
  protected get chosen(): Option[] {
    const { chosen } = this.#lookup;
    return chosen ? [chosen] : [];
  }

  /** @internal */
  protected override get takesAnyValue(): boolean {
    return this.allowCustom || !!this.source;
  }

  /** @internal */
  protected override get takesAnyText(): boolean {
    return this.allowCustom;
  }

  /** The form gets what the field shows, and never the value that the typed text is replacing. */
  protected get formValue(): FormValue {
    const { reading } = this.#lookup;
    const option = reading === 'blank' ? this.list.find(null) : reading;
    if (typeof option !== 'object') return '';
    return option.disabled ? null : formText(option);
  }

  /** @internal */
  protected override get savedAnswer(): unknown {
    const { value, text } = this;
    // A value that JSON would not give back is looked up again by its label.
    return this.#lookup.draft || !survivesJson(value) ? { text } : { text, value };
  }

  /** @internal */
  protected override restoreAnswer(answer: unknown): void {
    if (!answer || typeof answer !== 'object') {
      super.restoreAnswer(answer);
      return;
    }
    const { text, value } = answer as SavedAnswer;
    if (value === undefined) {
      this.#typing.edit(text);
      this.#typing.commit();
      return;
    }
    this.#lookup.remembered = looseOption(value, text);
    this.value = value;
    this.requestUpdate();
  }

  protected override get visibleError(): string {
    const message = super.visibleError;
    const own = [this.unmatchedLabel, this.pendingLabel, this.sourceFailedLabel, this.requiredLabel];
    return this.#typing.hidesMessage && own.includes(message) ? '' : message;
  }

  /** @internal */
  protected override get canClear(): boolean {
    return !!this.text;
  }

  protected override validate(): Problem | undefined {
    const { reading } = this.#lookup;
    if (typeof reading === 'object') return undefined;
    if (reading === 'blank') {
      return this.required ? { flags: { valueMissing: true }, message: this.requiredLabel } : undefined;
    }
    const refusal = this.#lookup.hasFailed ? this.sourceFailedLabel : this.unmatchedLabel;
    return { flags: { badInput: true }, message: reading === 'pending' ? this.pendingLabel : refusal };
  }

  protected override syncForm(): void {
    super.syncForm();
    this.#typing.guard(this.isConnected && !this.isLocked ? this.form : null);
  }

  /** @internal */
  protected pick(option: Option): void {
    this.#typing.end();
    this.hideList();
    this.#lookup.remembered = option;
    this.chooseOption(option);
    this.syncForm();
  }

  /** @internal */
  protected override clear(): void {
    this.#typing.end();
    this.#unchoose();
  }

  /** @internal */
  protected override showList(): void {
    if (!this.open && !this.isLocked) this.#querySource();
    super.showList();
  }

  /** @internal */
  protected override hideList(): void {
    // Typed text needs its answer even when the list is closed.
    if (!this.isConnected || this.#lookup.reading !== 'pending') this.#lookup.search.cancel();
    super.hideList();
  }

  /** A click in the text places the caret, and is no reason to close the list. @internal */
  protected override clickBox(event: MouseEvent): void {
    if (!this.open || event.target !== this.focusTarget) super.clickBox(event);
  }

  #unchoose(): void {
    this.hideList();
    this.choose([]);
    this.syncForm();
  }

  #querySource(delay = 0): void {
    this.#lookup.ask(delay);
    this.syncForm();
    this.requestUpdate();
  }

  #onAnswer(error: unknown): void {
    const failed = this.#lookup.search.state === 'failed';
    this.syncForm();
    this.requestUpdate();
    this.#typing.answered();
    if (failed) this.dispatchEvent(new CustomEvent('error', { detail: { error } }));
  }

  #onInput(event: Event): void {
    // The element's `input` event reports a change of the value, which typing alone does not make.
    if (event.type === 'input') event.stopPropagation();
    this.#composing = !!(event as InputEvent).isComposing;
    this.#typing.edit((event.target as HTMLInputElement).value);
    this.#querySource(Math.max(this.debounce, this.#composing ? COMPOSING_PAUSE_MS : 0));
    // The browser's autofill writes to a field that has no focus, and so will never be left.
    if (!this.#hasFocus) {
      this.#typing.commit();
      return;
    }
    this.#showWithoutQuery();
    this.listbox.rewind();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    if (event.key === 'Enter' && !this.open) submitOnEnter(this, event, () => this.#typing.commit());
    else if (!this.isLocked && this.#handleKey(event)) event.preventDefault();
  }

  /** Acts on a key, and returns whether that replaces the key's default action. */
  #handleKey(event: KeyboardEvent): boolean {
    const { listbox } = this;
    if (event.key === 'Enter') {
      this.#onEnter();
      return true;
    }
    if (event.key === 'Tab' && listbox.active) this.pick(listbox.active);
    return moveByKey(event, {
      listbox,
      isOpen: this.open,
      show: () => this.showList(),
      hide: () => this.hideList(),
      moveToChosen: () => this.moveToChosen(),
    });
  }

  #onEnter(): void {
    const { draft } = this.#lookup;
    if (this.listbox.active) {
      this.pick(this.listbox.active);
    } else if (this.#lookup.search.state === 'failed' && !this.allowCustom) {
      this.#querySource();
    } else {
      if (draft) draft.takesFirst = !this.allowCustom;
      this.#typing.commit();
    }
  }

  get #hasFocus(): boolean {
    return this.shadowRoot?.activeElement === this.focusTarget;
  }

  #onBlur(): void {
    this.#composing = false;
    // Switching to another window does not commit. The field is then still the active element.
    if (!this.#hasFocus) this.#typing.commit();
  }

  /** @internal */
  protected renderCombobox(): TemplateResult {
    const status = messageOf(this.#lookup, this) || fill(this.matchCountLabel, { count: this.listed.length });
    const prompt = this.list.find(null);
    const placeholder = this.placeholder || (prompt && isPlaceholder(prompt) && prompt.label);
    return html`<input
        id="control"
        part="input"
        role="combobox"
        autocomplete=${this.autocomplete || 'off'}
        spellcheck="false"
        aria-autocomplete="list"
        aria-controls="listbox"
        aria-expanded=${this.open}
        aria-activedescendant=${this.listbox.activeId ?? nothing}
        aria-required=${this.required || nothing}
        placeholder=${placeholder || nothing}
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
    return this.open ? renderStatus(this.#lookup, this, () => this.#querySource()) : nothing;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.isConnected && !this.open) this.#typing.reconsider();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.toggleState('loading', this.#lookup.search.state === 'loading');
  }

  override requestUpdate(...args: Parameters<ReactiveElement['requestUpdate']>): void {
    const [name, old] = args;
    if (name === 'value' && !this.#composing && keyOf(old) !== keyOf(this.value)) {
      // Committing text that has no option empties the value, and that change must not remove the text.
      if (this.#lookup.draft?.stage === 'typing' || keyOf(this.value) !== '') this.#typing.end();
    } else if (name === 'source' && old !== this.source) {
      this.#lookup.forgetSource();
      if (this.open) this.#querySource();
    }
    super.requestUpdate(...args);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#typing.guard(null);
  }

  /** @internal */
  override formResetCallback(): void {
    this.#typing.end();
    this.hideList();
    super.formResetCallback();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'combo-box': ComboBox;
  }
}
