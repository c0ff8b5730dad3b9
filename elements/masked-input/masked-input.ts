import type { CSSResultGroup } from 'lit';
import { Maskito } from '@maskito/core';
import type { FormValue, Problem } from '../../src/element/form-control.js';
import { property } from '../../src/element/property.js';
import { fill } from '../shared/data/fill.js';
import { ConvertingField } from '../shared/form/converting-field.js';
import { applyMask, countMissing, outlineOf, parseMask, toPlain, type Mask, type Masked } from './mask.js';
import { styles } from './masked-input.styles.js';

type Side = keyof Masked;

const SIDES = ['value', 'unmasked'] as const;

/**
 * A text field that takes only what fits a pattern, and puts in the fixed characters itself.
 *
 * @tagname masked-input
 * @fires {Event} input - The user has edited the text.
 * @fires {Event} change - The user has finished an edit: by leaving the field, or with Enter.
 */
export class MaskedInput extends ConvertingField {
  static override styles: CSSResultGroup = [ConvertingField.styles, styles];

  #pattern = '';
  #mask: Mask = [];
  #maskito?: Maskito;
  /** The text as it was given. It keeps the characters that this mask has no room for, since the next mask may. */
  #rawText: { text: string; side: Side } = { text: '', side: 'unmasked' };
  /** What is in the field. */
  #shown: Masked = { value: '', unmasked: '' };
  /**
   * The values of `value` and `unmasked`. Each is updated through its setter, so that a linked observable follows.
   */
  readonly #propertyValues: Masked = { value: '', unmasked: '' };
  #composing = false;

  /** The pattern: `9` is a digit, `a` a letter and `*` either. Other characters, and any after `\`, are fixed. */
  @property({ type: String, default: '' })
  set mask(pattern: string | null) {
    if ((pattern ?? '') === this.#pattern) return;
    this.#pattern = pattern ?? '';
    this.#mask = parseMask(this.#pattern);
    this.#applyMask(this.#rawText.text, this.#rawText.side);
    this.#writeField();
    this.#resetMaskito();
    this.#updateProperties();
  }

  get mask(): string {
    return this.#pattern;
  }

  /** The text with its fixed characters, which is what a form submits. */
  @property({ type: String, default: '' })
  set value(text: string | null) {
    this.#receive(text ?? '', 'value');
  }

  get value(): string {
    return this.#propertyValues.value;
  }

  /** The text without its fixed characters. */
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

  constructor() {
    super();
    const { field } = this;
    field.addEventListener('compositionstart', () => {
      this.#composing = true;
    });
    field.addEventListener('compositionend', () => {
      this.#composing = false;
      if (this.edit(() => this.read(false))) this.emit('input');
    });
    // Maskito would undo, and move the caret, even in a read-only field. So just before it sees a key, it is
    // detached or attached again to match `readonly`.
    const followReadonly = (): void => {
      const attached = !!this.#maskito;
      if (this.readonly === attached) this.#resetMaskito();
    };
    field.addEventListener('keydown', followReadonly, true);
    field.addEventListener('beforeinput', followReadonly, true);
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
    if (composing || this.#composing) return;
    this.#applyMask(this.field.value, 'value');
    if (this.#mask.length) this.#rawText = { text: this.#shown.unmasked, side: 'unmasked' };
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
    const { unmasked } = this.#shown;
    if (unmasked && countMissing(this.#mask, unmasked)) {
      const message = fill(this.maskIncompleteLabel, { mask: outlineOf(this.#mask) });
      return { flags: { patternMismatch: true }, message };
    }
    if (unmasked || !this.required) return undefined;
    // The real field may hold fixed characters, so the browser's message is taken from an empty one.
    const empty = Object.assign(document.createElement('input'), { required: true });
    return { flags: { valueMissing: true }, message: empty.validationMessage };
  }

  /** Fits a text to the mask, without writing it to the field or to the properties. */
  #applyMask(text: string, side: Side): void {
    this.#shown = applyMask(this.#mask, text, side);
    // The fixed characters of one mask must not fill the places of the next.
    const fits = this.#mask.length && text === this.#shown[side];
    this.#rawText = fits ? { text: this.#shown.unmasked, side: 'unmasked' } : { text, side };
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
      // A new Maskito has no undo history, so undoing cannot bring back the text of another record.
      if (!echo) this.#resetMaskito();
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
    const { length } = applyMask(this.#mask, old.slice(0, caret), 'value').value;
    field.setSelectionRange(length, length);
  }

  /**
   * Replaces the Maskito instance, whose mask cannot be changed. It listens only to the field, so removing the
   * element needs no clean-up.
   */
  #resetMaskito(): void {
    this.#maskito?.destroy();
    this.#maskito = undefined;
    if (!this.#mask.length || this.readonly) return;
    this.#maskito = new Maskito(this.field, {
      mask: this.#mask,
      preprocessors: [
        ({ elementState, data }, action) => ({
          data: toPlain(data),
          elementState:
            action === 'validation'
              ? { ...elementState, value: this.#plainOf(elementState.value) }
              : elementState,
        }),
      ],
    });
  }

  /** Converts text from an input method to plain characters, except for those that the mask itself has. */
  #plainOf(text: string): string {
    return text.replace(/[^]/g, (character) =>
      this.#mask.includes(character) ? character : toPlain(character),
    );
  }

  /** @internal */
  override formResetCallback(): void {
    super.formResetCallback();
    const unmasked = this.getAttribute('unmasked');
    if (unmasked !== null && !this.hasAttribute('value')) this.unmasked = unmasked;
    this.#rawText = { text: this.unmasked, side: 'unmasked' };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'masked-input': MaskedInput;
  }
}
