import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { FormValue, Problem } from '../../src/element/form-control.js';
import { parseJson, propType } from '../../src/element/prop-type.js';
import { property } from '../../src/element/property.js';
import { fill } from '../shared/data/fill.js';
import { follow } from '../shared/data/follow.js';
import { toText } from '../shared/data/to-text.js';
import { isComposing } from '../shared/dom/keys.js';
import { Field } from '../shared/form/field.js';
import { submitOnEnter } from '../shared/form/field-submit.js';
import { fieldBoxStyles, fieldStyles } from '../shared/form/field.styles.js';
import { formEntries } from '../shared/form/form-entries.js';
import { baseStyles } from '../shared/styles/base.styles.js';
import { styles } from './tag-input.styles.js';

/** Commas, of Chinese, Japanese and Arabic too, and what divides the cells of a spreadsheet. */
const SEPARATOR = /[,，、،\t\r\n]/;

function split(text: string): string[] {
  return text.split(SEPARATOR).flatMap((name) => name.trim() || []);
}

function identity(name: string): string {
  return name.normalize().toLowerCase();
}

const NAMES = propType<string[]>(
  'an array of names (JSON or comma-separated in an attribute)',
  Array.isArray,
  (text) => (text.trim().startsWith('[') ? parseJson(text) : split(text)),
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
export class TagInput extends Field {
  static override styles: CSSResultGroup = [baseStyles, fieldStyles, fieldBoxStyles, styles];

  /** The names. The attribute, JSON or comma-separated, is also what a form's reset goes back to. */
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

  protected get formValue(): FormValue {
    return formEntries(this.name, this.#names);
  }

  protected override get formState(): FormValue {
    return JSON.stringify(this.#names);
  }

  protected get focusTarget(): HTMLInputElement | null | undefined {
    return this.shadowRoot?.querySelector('input');
  }

  protected validate(): Problem | undefined {
    const names = this.#names;
    const name = this.#refused.find((refused) => names.some((held) => identity(held) === identity(refused)));
    if (name) return { flags: { badInput: true }, message: fill(this.duplicateLabel, { name }) };
    if (!this.required || names.length) return undefined;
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
    // The next key may come before the next render.
    const input = this.focusTarget;
    if (input && input.value !== text) input.value = text;
    this.syncForm();
    this.requestUpdate();
  }

  /** Adds the names in `text`. Those that are refused stay in the field, and so does `rest`. */
  #add(text: string, rest = ''): void {
    const held = new Set(this.#names.map(identity));
    const added: string[] = [];
    const refused: string[] = [];
    for (const name of split(text)) {
      (held.has(identity(name)) ? refused : added).push(name);
      held.add(identity(name));
    }
    this.#setText((rest ? [...refused, rest] : refused).join(', '), refused);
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
    for (const name of names)
      this.dispatchEvent(new CustomEvent(type, { detail: { name }, bubbles: true, composed: true }));
    this.emit('input', 'change');
  }

  /** Commas are looked for here and not among the keys, which a phone's keyboard does not name. */
  #typed(event: InputEvent | CompositionEvent): void {
    // Our `input` event is for the value, which typing alone does not change.
    if (event.type === 'input') event.stopPropagation();
    const input = event.target as HTMLInputElement;
    const { value } = input;
    if ((event as InputEvent).isComposing || !SEPARATOR.test(event.data ?? '')) return this.#setText(value);
    let end = input.selectionStart ?? value.length;
    while (end && !SEPARATOR.test(value[end - 1])) end--;
    this.#add(value.slice(0, end), value.slice(end));
  }

  /** The field would turn line breaks into spaces before `input`. */
  #pasted(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (this.#isLocked || !SEPARATOR.test(pasted)) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = event.target as HTMLInputElement;
    this.#add(value.slice(0, selectionStart ?? 0) + pasted + value.slice(selectionEnd ?? 0));
  }

  #keydown(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    const { key, target, repeat } = event;
    const stops = [...this.renderRoot.querySelectorAll('button'), this.focusTarget];
    const index = stops.findIndex((stop) => stop === target);
    const input = target === this.focusTarget ? this.focusTarget : undefined;
    if (input && key === 'Enter' && (!input.value || this.#isLocked)) return submitOnEnter(this, event);
    if (this.#isLocked) return;
    if (input && key === 'Enter') this.#add(input.value, input.value.trim() ? '' : input.value);
    else if (input ? key === 'Backspace' && !input.value : key === 'Backspace' || key === 'Delete') {
      // A key that is held to empty the text must not go on to eat the names.
      if (repeat || !this.#items.length) return;
      this.focus();
      this.#remove(input ? this.#items.length - 1 : index);
    } else if (key === 'ArrowLeft' || key === 'ArrowRight') {
      const back = (key === 'ArrowLeft') === (getComputedStyle(this).direction === 'ltr');
      if (input && (!back || input.selectionEnd)) return;
      stops[index + (back ? -1 : 1)]?.focus();
    } else return;
    event.preventDefault();
  }

  /** Text that was left behind would be missing from the form. */
  #left({ relatedTarget }: FocusEvent): void {
    // There is still an active element when it is the window that has lost focus.
    const stays = this.shadowRoot?.activeElement || this.renderRoot.contains(relatedTarget as Node | null);
    if (!stays && !this.#isLocked && this.#text.trim()) this.#add(this.#text);
  }

  /** Keeps a press on the box or a button from taking focus out of the field. */
  #press(event: MouseEvent): void {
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
    this.toggleState('blank', !names.length);
    // The input shows last but comes first, because the browser delegates focus to the first thing that takes it.
    return html`
      <div class="box" part="box" @mousedown=${this.#press} @keydown=${this.#keydown} @focusout=${this.#left}>
        <input
          id="control"
          part="input"
          autocomplete="off"
          enterkeyhint="enter"
          aria-required=${this.required || nothing}
          placeholder=${(!names.length && this.placeholder) || nothing}
          ?readonly=${this.readonly}
          ?disabled=${this.isDisabled}
          .value=${live(this.#text)}
          @input=${this.#typed}
          @compositionend=${this.#typed}
          @paste=${this.#pasted}
        />
        <div role="list" ?hidden=${!names.length}>
          ${names.map((name, index) => this.#renderTag(name, index))}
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
