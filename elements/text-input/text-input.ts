import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { FormValue, Problem } from '../../src/element/form-control.js';
import { adoptField, createField, type NativeField } from '../../src/element/form/native-field.js';
import { onServer } from '../../src/element/hydration/on-server.js';
import { ADOPT_NODES } from '../../src/element/hydration/server-root.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { oneOf } from '../../src/element/types.js';
import { Field } from '../shared/form/field.js';
import { setAttribute } from '../shared/form/field-name.js';
import { submitOnEnter } from '../shared/form/field-submit.js';
import { fieldBoxStyles, fieldStyles } from '../shared/form/field.styles.js';
import { baseStyles } from '../shared/styles/base.styles.js';
import { Draft } from './draft.js';
import { patternAttribute, readPattern } from './pattern.js';
import { sanitized } from './sanitized.js';
import { styles } from './text-input.styles.js';

export type TextInputType = 'text' | 'email' | 'password' | 'search' | 'tel' | 'url';
type Direction = 'forward' | 'backward' | 'none';

/** Properties that become the native field's attributes. */
const PASSED_PROPERTIES = ['name', 'placeholder', 'autocomplete', 'minlength', 'maxlength', 'rows'] as const;
const PASSED_FLAGS = ['required', 'readonly', 'multiple'] as const;
/** Attributes to pass on to the native field. They are not declared, because `HTMLElement` has their properties. */
const GLOBAL_ATTRIBUTES = ['inputmode', 'enterkeyhint', 'autocapitalize', 'autocorrect', 'spellcheck'];

const PATTERN = [String, RegExp];
const TYPES = oneOf('text', 'email', 'password', 'search', 'tel', 'url');

/**
 * A text field of one line or several, with a label, a hint and an inline validation message.
 *
 * @tagname text-input
 * @attr {string} inputmode - Passed on to the native field.
 * @attr {string} enterkeyhint - Passed on to the native field.
 * @attr {string} autocapitalize - Passed on to the native field.
 * @attr {string} autocorrect - Passed on to the native field.
 * @attr {string} spellcheck - Passed on to the native field.
 * @slot prefix - Goes in the box, before the text.
 * @slot suffix - Goes in the box, after the text.
 * @csspart box - The bordered box.
 * @csspart input - The native `<input>` or `<textarea>`.
 * @csspart clear - The clear button.
 * @cssstate blank - It holds no text.
 * @fires {Event} input - The user has edited the text.
 * @fires {Event} change - The user has finished an edit: by leaving the field, with Enter, or with the clear button.
 * @fires {Event} select - Text has been selected.
 */
@shipped
export class TextInput extends Field {
  static override styles: CSSResultGroup = [baseStyles, fieldStyles, fieldBoxStyles, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...GLOBAL_ATTRIBUTES];
  }

  readonly #draft = new Draft(this.#createField('input'));
  #pattern?: string | RegExp;

  /** The text; `null` and `undefined` empty it. The attribute is also what a form's reset goes back to. */
  @property({ type: String, default: '' })
  set value(value: string | null) {
    this.#draft.receive(value ?? '');
  }

  get value(): string {
    return sanitized(this.#draft.text, this);
  }

  /** The kind of text. */
  @property({ type: TYPES, default: 'text' }) override accessor type: TextInputType = 'text';

  /** Takes several lines, as a `<textarea>`, to which `type` and `pattern` do not apply. */
  @property({ type: Boolean, reflect: true, default: false }) accessor multiline!: boolean;

  /** The height of a multiline field, in lines. */
  @property({ type: Number, default: 3 }) accessor rows!: number;

  /** Offers a button that empties the field, while there is text to edit. It is not a tab stop. */
  @property({ type: Boolean, reflect: true, default: false }) accessor clearable!: boolean;

  /** The accessible name of the clear button. */
  @property({ type: String, default: 'Clear' }) accessor clearLabel!: string;

  /** Shows while the field is empty. */
  @property({ type: String }) accessor placeholder!: string | undefined;

  /** A regular expression for a single line. Text must match the whole line; a `RegExp` is tested as it is. @asField */
  @property({ type: PATTERN })
  set pattern(pattern: string | RegExp | undefined) {
    // Angular writes the text of a `RegExp` to the attribute as well.
    if (typeof pattern !== 'string') this.#pattern = pattern ?? undefined;
    else if (pattern !== this.pattern) this.#pattern = readPattern(pattern);
  }

  get pattern(): string | undefined {
    return this.#pattern?.toString();
  }

  /** The fewest characters that the user may enter. */
  @property({ type: Number }) accessor minlength!: number | undefined;

  /** The most characters that the user may enter. */
  @property({ type: Number }) accessor maxlength!: number | undefined;

  /** Lets `type="email"` take several addresses, separated by commas. */
  @property({ type: Boolean, default: false }) accessor multiple!: boolean;

  /** The native spelling of `minlength`. It is -1 while there is none. */
  get minLength(): number {
    return this.minlength ?? -1;
  }

  set minLength(length: number) {
    this.minlength = length >= 0 ? length : undefined;
  }

  /** The native spelling of `maxlength`. It is -1 while there is none. */
  get maxLength(): number {
    return this.maxlength ?? -1;
  }

  set maxLength(length: number) {
    this.maxlength = length >= 0 ? length : undefined;
  }

  /** Where the selection starts. */
  get selectionStart(): number | null {
    return this.#field.selectionStart;
  }

  set selectionStart(index: number | null) {
    this.#field.selectionStart = index;
  }

  /** Where the selection ends. */
  get selectionEnd(): number | null {
    return this.#field.selectionEnd;
  }

  set selectionEnd(index: number | null) {
    this.#field.selectionEnd = index;
  }

  /** Which way the selection was made. */
  get selectionDirection(): Direction | null {
    return this.#field.selectionDirection;
  }

  set selectionDirection(direction: Direction | null) {
    this.#field.selectionDirection = direction;
  }

  /** Selects all of the text. */
  select(): void {
    this.#field.select();
  }

  /** Selects a part of the text. */
  setSelectionRange(start: number | null, end: number | null, direction?: Direction): void {
    this.#field.setSelectionRange(start, end, direction);
  }

  /** Replaces a part of the text: the selection, unless a range is given. */
  setRangeText(text: string, start?: number, end?: number, mode?: SelectionMode): void {
    const field = this.#field;
    if (start === undefined) field.setRangeText(text);
    else field.setRangeText(text, start, end ?? start, mode);
    this.value = field.value;
  }

  protected get formValue(): FormValue {
    return this.#draft.field.value;
  }

  protected override get formState(): FormValue {
    // The browser may write the state to disk, so sensitive text is left out.
    return this.type === 'password' ? null : this.formValue;
  }

  protected get focusTarget(): HTMLElement {
    return this.#draft.field;
  }

  protected validate(): Problem | undefined {
    const field = this.#field;
    this.#passPattern(field);
    const { validity, validationMessage: message, value, minLength } = field;
    const { shortMessage } = this.#draft;
    if (!message) {
      const tooShort = shortMessage && value && value.length < minLength;
      return tooShort ? { flags: { tooShort: true }, message: shortMessage } : undefined;
    }
    return { flags: validity, message };
  }

  /**
   * The native field, brought up to date. It is created outside the template, so that it can validate before the
   * first render.
   */
  get #field(): NativeField {
    const draft = this.#draft;
    // A server renders after its update has ended.
    if (!this.isUpdatePending && !onServer(this)) return draft.field;
    const tag = this.multiline ? 'textarea' : 'input';
    if (draft.field.localName !== tag) {
      draft.field = this.#createField(tag);
      draft.field.value = draft.text;
    }
    const { field } = draft;
    setAttribute(field, 'type', !this.multiline && this.type);
    for (const name of PASSED_PROPERTIES) setAttribute(field, name, this[name] !== '' && this[name]);
    for (const name of GLOBAL_ATTRIBUTES) setAttribute(field, name, this.getAttribute(name));
    for (const name of PASSED_FLAGS) field.toggleAttribute(name, !!this[name]);
    field.toggleAttribute('disabled', this.isDisabled);
    this.#passPattern(field);
    return field;
  }

  #passPattern(field: NativeField): void {
    const texts = this.multiple && this.type === 'email' ? field.value.split(',') : [field.value];
    setAttribute(field, 'pattern', patternAttribute(this.#pattern, texts));
  }

  /** @internal */
  [ADOPT_NODES](root: ShadowRoot): void {
    const { field, edited } = adoptField(root, this.#field);
    if (field !== this.#draft.field) this.#listenTo(field);
    this.#draft.field = field;
    if (edited) this.#draft.begin();
  }

  #createField(tag: 'input' | 'textarea'): NativeField {
    const field = createField(this, tag);
    field.id = 'control';
    field.setAttribute('part', 'input');
    this.#listenTo(field);
    return field;
  }

  #listenTo(target: HTMLElement): void {
    const commit = (): void => this.#commit();
    target.addEventListener('input', (event) => {
      this.#edit((event as InputEvent).isComposing);
      // The browser's own event leaves the shadow root by itself; one from a password manager may not.
      if (!event.composed) this.emit('input');
    });
    target.addEventListener('change', (event) => {
      event.stopPropagation();
      commit();
    });
    // The browser skips `change` when an echo has rewritten the text.
    target.addEventListener('blur', commit);
    target.addEventListener('keydown', (event) => {
      if (!this.multiline) submitOnEnter(this, event, commit);
    });
    target.addEventListener('select', (event) => this.dispatchEvent(new Event('select', event)));
  }

  #edit(composing?: boolean): void {
    this.#draft.send((text) => {
      this.value = text;
    }, composing);
    this.syncForm();
    this.requestUpdate();
  }

  #commit(): void {
    if (this.#draft.commit()) this.emit('change');
    else this.syncForm();
  }

  #clear(): void {
    this.focus();
    this.#field.value = '';
    this.#edit();
    this.emit('input');
    // Clearing is a change even when it only undoes what was typed.
    this.#draft.commit();
    this.emit('change');
  }

  /** Keeps a press on the box or the clear button from taking focus out of the field. */
  #onMouseDown(event: MouseEvent): void {
    const target = event.target as Element;
    if (target !== event.currentTarget && !target.closest('[part=clear]')) return;
    event.preventDefault();
    this.focus();
  }

  protected renderControl(): TemplateResult {
    const showClear = this.clearable && this.value && !this.readonly && !this.isDisabled;
    this.toggleState('blank', !this.value);
    return html`
      <div class="box" part="box" @mousedown=${this.#onMouseDown}>
        <slot name="prefix"></slot>${this.#field}
        ${
          showClear
            ? html`<button part="clear" tabindex="-1" aria-label=${this.clearLabel} @click=${this.#clear}>
                <svg viewBox="0 0 24 24" aria-hidden="true">
                  <path
                    d="m8 8 8 8m0-8-8 8"
                    stroke="currentColor"
                    stroke-width="1.75"
                    stroke-linecap="round"
                  />
                </svg>
              </button>`
            : nothing
        }
        <slot name="suffix"></slot>
      </div>
    `;
  }

  /** @internal */
  override formResetCallback(): void {
    super.formResetCallback();
    this.#draft.reset();
    this.syncForm();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'text-input': TextInput;
  }
}
