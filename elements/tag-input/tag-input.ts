import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { FormValue, Problem } from '../../src/element/form-control.js';
import { waitsForRelease } from '../../src/element/form/press.js';
import { survivesJson } from '../../src/element/form/saved-state.js';
import { ADOPT_NODES } from '../../src/element/hydration/server-root.js';
import { parseJson, propType } from '../../src/element/prop-type.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { follow } from '../../src/signals/foreign.js';
import { fill } from '../shared/data/fill.js';
import { toText } from '../shared/data/to-text.js';
import { isComposing } from '../shared/dom/keys.js';
import { Field } from '../shared/form/field.js';
import { submitOnEnter } from '../shared/form/field-submit.js';
import { fieldBoxStyles, fieldStyles } from '../shared/form/field.styles.js';
import { takeInsertedText } from '../shared/form/inserted-text.js';
import { ListValue } from '../shared/form/list-value.js';
import { baseStyles } from '../shared/styles/base.styles.js';
import { isInQuotes, joinNames, SEPARATOR, splitAttribute, splitNames } from './split-names.js';
import { styles } from './tag-input.styles.js';

/** Names with the same key are duplicates. */
function comparisonKey(name: string): string {
  return name.normalize().toLowerCase();
}

const NAMES = propType<string[]>(
  'an array of names (JSON or comma-separated in an attribute)',
  Array.isArray,
  (text) => (text.trim().startsWith('[') ? parseJson(text) : splitAttribute(text)),
);

/**
 * A list of names that the user adds to by typing, and removes from.
 *
 * @tagname tag-input
 * @csspart box - The bordered box.
 * @csspart tag - Each name, with its button.
 * @csspart remove - The button that removes a name.
 * @csspart input - The native `<input>`.
 * @cssstate blank - It holds no names.
 * @fires {CustomEvent<{ name: string }>} add - The user has added `detail.name`.
 * @fires {CustomEvent<{ name: string }>} remove - The user has removed `detail.name`.
 * @fires {Event} input - The user has changed the names; follows `add` or `remove`.
 * @fires {Event} change - The user has changed the names; follows `input`.
 */
@shipped
export class TagInput extends Field {
  static override styles: CSSResultGroup = [baseStyles, fieldStyles, fieldBoxStyles, styles];

  /**
   * The names. The attribute, JSON or comma-separated, is also what a form's reset goes back to. Each change
   * writes a new array, to a linked observable array too.
   */
  @property({ type: NAMES, default: [] }) accessor value!: string[];

  /** Shows while there are no names and no text. */
  @property({ type: String, default: '' }) accessor placeholder!: string;

  /** The accessible name of the button that removes `{name}`. */
  @property({ type: String, default: 'Remove {name}' }) accessor removeLabel!: string;

  /** Tells a screen reader that `{name}` was added. */
  @property({ type: String, default: 'Added {name}' }) accessor addedLabel!: string;

  /** Tells a screen reader that `{name}` was removed. */
  @property({ type: String, default: 'Removed {name}' }) accessor removedLabel!: string;

  /** The validation message when the typed `{name}` is there already. */
  @property({ type: String, default: '{name} is already in the list.' }) accessor duplicateLabel!: string;

  /** Tells a screen reader that a blank name was refused. */
  @property({ type: String, default: 'Type a name first.' }) accessor tagBlankLabel!: string;

  /** The validation message while it is `required` and has no names. */
  @property({ type: String, default: 'Please add at least one.' }) accessor tagRequiredLabel!: string;

  #text = '';
  /** The names in the text that were turned down as duplicates. */
  #refused: string[] = [];
  #status = '';
  /** The names that showed when focus left. They stay during a press, as a new row would move the pressed button. */
  #namesOnLeaving?: string[];
  readonly #listValue = new ListValue(
    this,
    () => this.#names,
    () => super.syncForm(),
  );

  protected get formValue(): FormValue {
    return this.#listValue.formValue(this.#items.length);
  }

  protected override get formState(): FormValue {
    return JSON.stringify(this.#names);
  }

  protected override syncForm(): void {
    this.#listValue.sync();
  }

  /** The text that is not a name yet is kept too. @internal */
  protected override get savedAnswer(): unknown {
    const items = this.#items;
    if (this.#listValue.defers(items.length)) return undefined;
    return { items: survivesJson(items) ? items : this.#names, text: this.#text, refused: this.#refused };
  }

  /** @internal */
  protected override restoreAnswer(answer: unknown): void {
    const { items, text, refused } = (answer ?? {}) as { items?: string[]; text: string; refused: string[] };
    super.restoreAnswer(items ?? answer);
    if (items) this.#setText(text, refused);
  }

  protected get focusTarget(): HTMLInputElement | null | undefined {
    return this.shadowRoot?.querySelector('input');
  }

  protected validate(): Problem | undefined {
    const items = this.#items;
    const name = this.#refused.find((refused) =>
      items.some((item) => comparisonKey(toText(follow(item))) === comparisonKey(refused)),
    );
    if (name) return { flags: { badInput: true }, message: fill(this.duplicateLabel, { name }) };
    if (!this.required || items.length) return undefined;
    return { flags: { valueMissing: true }, message: this.tagRequiredLabel };
  }

  /** A linked model may hold null until it has loaded. */
  get #items(): string[] {
    return this.value ?? [];
  }

  get #names(): string[] {
    return this.#items.map((item) => toText(follow(item)));
  }

  get #isLocked(): boolean {
    return this.readonly || this.isDisabled;
  }

  #setText(text: string, refused: string[] = []): void {
    this.#text = text;
    this.#refused = refused;
    // Write the field now, because the next key may come before the next render.
    const input = this.focusTarget;
    if (input && input.value !== text) input.value = text;
    this.syncForm();
    this.requestUpdate();
  }

  /** Adds the names in `text`. Those that are refused stay in the field, and so does `rest`. */
  #add(text: string, rest = ''): void {
    const held = new Set(this.#names.map(comparisonKey));
    const added: string[] = [];
    const refused: string[] = [];
    for (const name of splitNames(text)) {
      if (held.has(comparisonKey(name))) refused.push(name);
      else added.push(name);
      held.add(comparisonKey(name));
    }
    this.#setText([joinNames(refused), rest].filter(Boolean).join(', '), refused);
    if (added.length) this.#change('add', added, [...this.#items, ...added]);
    if (refused.length) this.touch();
    else if (!added.length) this.#status = this.tagBlankLabel;
  }

  #remove(index: number): void {
    const value = this.#items.filter((_, other) => other !== index);
    this.#change('remove', [this.#names[index]], value);
  }

  #change(type: 'add' | 'remove', names: string[], value: string[]): void {
    this.#status = fill(type === 'add' ? this.addedLabel : this.removedLabel, {
      name: names.join(', '),
    });
    this.value = value;
    for (const name of names) {
      this.dispatchEvent(new CustomEvent(type, { detail: { name }, bubbles: true, composed: true }));
    }
    this.emit('input', 'change');
  }

  /** Separators are detected here and not in `keydown`, because a phone's keyboard does not say which key it was. */
  #onInput(event: InputEvent | CompositionEvent): void {
    // The element's `input` event reports a change of the value, which typing alone does not make.
    if (event.type === 'input') event.stopPropagation();
    const input = event.target as HTMLInputElement;
    const { value } = input;
    // Hydration repeats all that was typed before it in one plain event.
    const inserted = event.data === undefined ? value : (event.data ?? '');
    if ((event as InputEvent).isComposing || this.#isLocked || !SEPARATOR.test(inserted)) {
      this.#setText(value);
      return;
    }
    // Add the names up to the last separator before the caret, and keep the rest as text.
    let end = input.selectionStart ?? value.length;
    while (end && !SEPARATOR.test(value[end - 1])) end--;
    if (isInQuotes(value.slice(0, end))) this.#setText(value);
    else this.#add(value.slice(0, end), value.slice(end));
  }

  /** Pasted and dropped lists are handled here, because by the `input` event their line breaks are spaces. */
  #onInsert(event: ClipboardEvent | DragEvent): void {
    const { value, selectionStart, selectionEnd } = event.target as HTMLInputElement;
    takeInsertedText(event, (text) => {
      if (this.#isLocked || !SEPARATOR.test(text)) return false;
      this.#add(value.slice(0, selectionStart ?? 0) + text + value.slice(selectionEnd ?? 0));
      return true;
    });
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    const field = this.focusTarget;
    const input = field && event.target === field ? field : undefined;
    if (input && event.key === 'Enter' && (!input.value || this.#isLocked)) submitOnEnter(this, event);
    else if (!this.#isLocked && this.#handleKey(event, input)) event.preventDefault();
  }

  /**
   * Acts on a key, and returns whether that replaces the key's default action. `input` is given if the key was
   * pressed in the text field, and not on a remove button.
   */
  #handleKey({ key, target, repeat }: KeyboardEvent, input?: HTMLInputElement): boolean {
    const stops = [...this.renderRoot.querySelectorAll('button'), this.focusTarget];
    const index = stops.findIndex((stop) => stop === target);
    if (input && key === 'Enter') {
      this.#add(input.value, input.value.trim() ? '' : input.value);
      return true;
    }
    const removes = input ? key === 'Backspace' && !input.value : key === 'Backspace' || key === 'Delete';
    if (removes) {
      // A key that is held down to empty the text must not go on to remove the names.
      if (repeat || !this.#items.length) return false;
      this.focus();
      this.#remove(input ? this.#items.length - 1 : index);
      return true;
    }
    if (key === 'ArrowLeft' || key === 'ArrowRight') {
      const back =
        (key === 'ArrowLeft') ===
        (this.ownerDocument.defaultView?.getComputedStyle(this).direction !== 'rtl');
      // In the text, the arrows move the caret until it is at the start.
      if (input && (!back || input.selectionEnd)) return false;
      stops[index + (back ? -1 : 1)]?.focus();
      return true;
    }
    return false;
  }

  /** Adds the typed text when focus leaves, since it would otherwise be missing from the form. */
  #onFocusOut({ relatedTarget }: FocusEvent): void {
    // There is still an active element when it is the window that has lost focus.
    const stays = this.shadowRoot?.activeElement || this.renderRoot.contains(relatedTarget as Node | null);
    if (stays || this.#isLocked || !this.#text.trim()) return;
    this.#namesOnLeaving = this.#names;
    this.#add(this.#text);
  }

  /** Hydration fires this for text that was typed and left before it. */
  #onChange({ isTrusted }: Event): void {
    const isLeft = !isTrusted && !this.shadowRoot?.activeElement;
    if (isLeft && !this.#isLocked && this.#text.trim()) this.#add(this.#text);
  }

  /** @internal */
  [ADOPT_NODES](root: ShadowRoot): void {
    this.#text = root.querySelector('input')?.value ?? '';
  }

  /** Keeps a press on the box or a button from taking focus out of the field. */
  #onMouseDown(event: MouseEvent): void {
    if (event.target === this.focusTarget) return;
    event.preventDefault();
    this.focus();
  }

  #renderTag(name: string, index: number): TemplateResult {
    const remove = (): void => {
      this.focus();
      this.#remove(index);
    };
    return html`<span part="tag" role="listitem">
      <span>${name}</span>
      ${
        this.#isLocked
          ? nothing
          : html`<button
              part="remove"
              tabindex="-1"
              aria-label=${fill(this.removeLabel, { name })}
              @click=${remove}
            >
              <svg viewBox="0 0 24 24" aria-hidden="true"><path d="m8.5 8.5 7 7m0-7-7 7" /></svg>
            </button>`
      }
    </span>`;
  }

  protected renderControl(): TemplateResult {
    const names = this.#names;
    if (this.#namesOnLeaving && !waitsForRelease(this)) this.#namesOnLeaving = undefined;
    const shown = this.#namesOnLeaving ?? names;
    this.toggleState('blank', !shown.length);
    // The input shows last but comes first, because the browser delegates focus to the first thing that takes it.
    return html`
      <div
        class="box"
        part="box"
        @mousedown=${this.#onMouseDown}
        @keydown=${this.#onKeyDown}
        @focusout=${this.#onFocusOut}
      >
        <input
          id="control"
          part="input"
          autocomplete=${this.autocomplete ?? 'off'}
          enterkeyhint="enter"
          placeholder=${(!names.length && this.placeholder) || nothing}
          ?readonly=${this.readonly}
          ?disabled=${this.isDisabled}
          .value=${live(this.#text)}
          @input=${this.#onInput}
          @change=${this.#onChange}
          @compositionend=${this.#onInput}
          @paste=${this.#onInsert}
          @drop=${this.#onInsert}
        />
        <div role="list" ?hidden=${!shown.length}>
          ${shown.map((name, index) => this.#renderTag(name, index))}
        </div>
        <span class="visually-hidden" role="status">${this.#status}</span>
      </div>
    `;
  }

  /** @internal */
  override formResetCallback(): void {
    this.#setText('');
    super.formResetCallback();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tag-input': TagInput;
  }
}
