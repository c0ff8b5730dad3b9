import type { CSSResultGroup } from 'lit';
import type { FormValue, Problem } from '../../src/element/form-control.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { fill } from '../shared/data/fill.js';
import { ConvertingField } from '../shared/form/converting-field.js';
import { keepLinesApart } from '../shared/form/inserted-text.js';
import { applyMask, countMissing, outlineOf, parseMask, type Mask, type Masked } from './mask.js';
import { MaskEditor } from './mask-editor.js';
import { styles } from './masked-input.styles.js';
import { keepMisfit, readMask } from './read-mask.js';

type Side = keyof Masked;

const SIDES = ['value', 'unmasked'] as const;

/**
 * A text field that puts in the fixed characters of a pattern. Text that does not fit is kept, and is invalid.
 *
 * @tagname masked-input
 * @fires {Event} input - The user has edited the text.
 * @fires {Event} change - The user has finished an edit: by leaving the field, or with Enter.
 */
@shipped
export class MaskedInput extends ConvertingField {
  static override styles: CSSResultGroup = [ConvertingField.styles, styles];

  #pattern = '';
  #mask: Mask = [];
  #editor!: MaskEditor;
  /** What the next mask is filled with. */
  #rawText: { text: string; side: Side } = { text: '', side: 'unmasked' };
  /** What is in the field. */
  #shown: Masked = { value: '', unmasked: '' };
  /**
   * The values of `value` and `unmasked`. Each is updated through its setter, so that a linked observable follows.
   */
  readonly #propertyValues: Masked = { value: '', unmasked: '' };
  #fits = true;

  /**
   * The pattern: `9` is a digit, `a` a letter and `*` either. Other characters, and any after `\`, are fixed.
   * Without one, any text fits.
   */
  @property({ type: String, default: '' })
  set mask(pattern: string | null) {
    if ((pattern ?? '') === this.#pattern) return;
    this.#pattern = pattern ?? '';
    this.#mask = parseMask(this.#pattern);
    this.#applyMask(this.#rawText.text, this.#rawText.side);
    this.#writeField();
    this.#editor.reset(this.#mask);
    this.#updateProperties();
  }

  get mask(): string {
    return this.#pattern;
  }

  /** The text with its fixed characters, which is what a form submits: `(202) 555-0123`. */
  @property({ type: String, default: '' })
  set value(text: string | null) {
    this.#receive(text ?? '', 'value');
  }

  get value(): string {
    return this.#propertyValues.value;
  }

  /** The text without its fixed characters: `2025550123`. */
  @property({ type: String, default: '' })
  set unmasked(text: string | null) {
    this.#receive(text ?? '', 'unmasked');
  }

  get unmasked(): string {
    return this.#propertyValues.unmasked;
  }

  /** Shows while the field is empty. */
  @property({ type: String }) accessor placeholder!: string | undefined;

  /** The message for a text that does not fill the `{mask}`. */
  @property({ type: String, default: 'This is incomplete. Fill in all of {mask}.' })
  accessor maskIncompleteLabel!: string;

  /** The message for a `{text}` that does not fit the `{mask}`. */
  @property({ type: String, default: '“{text}” does not fit {mask}.' }) accessor maskMismatchLabel!: string;

  constructor() {
    super();
    this.setUpField((field) => {
      this.#editor = new MaskEditor(field, () => this.readonly);
      keepLinesApart(field);
      field.addEventListener('compositionend', () => {
        if (this.edit(() => this.read(false))) this.emit('input');
      });
      this.#editor.reset(this.#mask);
    });
  }

  protected get formValue(): FormValue {
    return this.value;
  }

  /** @internal */
  protected get fieldAttributes(): Record<string, unknown> {
    const takesLetters = this.#mask.some((part) => part instanceof RegExp && part.test('a'));
    const numeric = this.#mask.length > 0 && !takesLetters;
    return { placeholder: this.placeholder, inputmode: numeric ? 'numeric' : null };
  }

  /** @internal */
  protected read(composing: boolean): void {
    if (composing || this.#editor.isComposing) return;
    const { text, isFree } = this.#editor.finish();
    this.#applyMask(text, 'value');
    if (this.#fits) this.#forgetGivenForm();
    if (isFree) this.#writeField();
    this.#updateProperties();
    for (const side of SIDES) {
      if (this.#propertyValues[side] !== this.#shown[side]) this.awaitEcho(this.#shown[side]);
    }
  }

  /** @internal */
  protected show(): void {
    // If a linked model has refused the edit, the field goes back to the model's value.
    const refused = SIDES.find((side) => this.#propertyValues[side] !== this.#shown[side]);
    if (refused) this.#receive(this.#propertyValues[refused], refused);
    this.#writeField();
  }

  protected validate(): Problem | undefined {
    const { value, unmasked } = this.#shown;
    if (!this.#fits) {
      const message = fill(this.maskMismatchLabel, { text: value.trim(), mask: outlineOf(this.#mask) });
      return { flags: { patternMismatch: true }, message };
    }
    if (unmasked && countMissing(this.#mask, unmasked)) {
      const message = fill(this.maskIncompleteLabel, { mask: outlineOf(this.#mask) });
      return { flags: { patternMismatch: true }, message };
    }
    if (unmasked || !this.required) return undefined;
    // The real field may hold fixed characters, so the browser's message is taken from an empty one.
    const empty = Object.assign(this.ownerDocument.createElement('input'), { required: true });
    return { flags: { valueMissing: true }, message: empty.validationMessage };
  }

  /** Fits a text to the mask, without writing it to the field or to the properties. */
  #applyMask(text: string, side: Side): void {
    const reading = readMask(this.#mask, text, side);
    this.#fits = !!reading;
    this.#shown =
      reading ?? (side === 'value' ? keepMisfit(this.#mask, text) : { value: text, unmasked: text });
    this.#rawText = { text, side };
    if (reading ? text === reading[side] : text !== this.#shown.unmasked) this.#forgetGivenForm();
  }

  /** The fixed characters of one mask must not fill the places of the next. */
  #forgetGivenForm(): void {
    if (this.#mask.length) this.#rawText = { text: this.#shown.unmasked, side: 'unmasked' };
  }

  /** Takes a text that was assigned to one of the two properties, and brings the other one into step. */
  #receive(text: string, side: Side): void {
    if (text !== this.#shown[side]) {
      if (this.isLateEcho(text)) {
        this.#propertyValues[side] = text;
        return;
      }
      const echo = this.isEcho(false);
      this.#applyMask(text, side);
      this.#writeField();
      // Undoing must not bring back the text of another record.
      if (!echo) this.#editor.reset();
    }
    this.#propertyValues[side] = this.#shown[side];
    const other = side === 'value' ? 'unmasked' : 'value';
    if (this.#propertyValues[other] !== this.#shown[other]) this[other] = this.#shown[other];
  }

  /** Assigns the first property that differs from the field. Its setter then updates the other one. */
  #updateProperties(): void {
    const side = SIDES.find((each) => this.#propertyValues[each] !== this.#shown[each]);
    if (side) this[side] = this.#shown[side];
  }

  /** Puts the text in the field, with the caret after as many filled places as before. */
  #writeField(): void {
    const { field } = this;
    const { value: old, selectionStart: caret } = field;
    const { value } = this.#shown;
    if (value === old) return;
    field.value = value;
    if (caret === null || caret === old.length || !field.matches(':focus')) return;
    const length = this.#fits ? applyMask(this.#mask, old.slice(0, caret), 'value').value.length : caret;
    field.setSelectionRange(length, length);
  }

  /** @internal */
  override formResetCallback(): void {
    super.formResetCallback();
    const unmasked = this.getAttribute('unmasked');
    if (unmasked !== null && !this.hasAttribute('value')) this.unmasked = unmasked;
    if (this.#fits) this.#forgetGivenForm();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'masked-input': MaskedInput;
  }
}
