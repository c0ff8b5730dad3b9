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
  /** The text as it came, with whatever the mask has no room for: the next mask may have. */
  #source: { text: string; side: Side } = { text: '', side: 'unmasked' };
  /** What is in the field. */
  #shown: Masked = { value: '', unmasked: '' };
  /** What the properties hold. Each catches up by an assignment, so that its link hears of it. */
  readonly #held: Masked = { value: '', unmasked: '' };
  #composing = false;

  /** The pattern: `9` is a digit, `a` a letter and `*` either. Other characters, and any after `\`, are fixed. */
  @property({ type: String, default: '' })
  set mask(pattern: string | null) {
    if ((pattern ?? '') === this.#pattern) return;
    this.#pattern = pattern ?? '';
    this.#mask = parseMask(this.#pattern);
    this.#take(this.#source.text, this.#source.side);
    this.#write();
    this.#attach();
    this.#publish();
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
    return this.#held.value;
  }

  /** The text without its fixed characters. */
  @property({ type: String, default: '' })
  set unmasked(text: string | null) {
    this.#receive(text ?? '', 'unmasked');
  }

  get unmasked(): string {
    return this.#held.unmasked;
  }

  /** Shows while the field is empty. */
  @property({ type: String }) accessor placeholder!: string | undefined;

  /** The message for a text that does not fill the `{mask}`. */
  @property({ type: String, default: 'This is incomplete. Fill in all of {mask}.' })
  accessor maskIncompleteLabel!: string;

  constructor() {
    super();
    const { field } = this;
    field.addEventListener('compositionstart', () => (this.#composing = true));
    field.addEventListener('compositionend', () => {
      this.#composing = false;
      if (this.edit(() => this.read(false))) this.emit('input');
    });
    // Maskito would undo, and move the caret, even in a read-only field.
    for (const type of ['keydown', 'beforeinput'])
      field.addEventListener(type, () => this.readonly === !!this.#maskito && this.#attach(), true);
  }

  protected get formValue(): FormValue {
    return this.value;
  }

  /** @internal */
  protected get fieldAttributes(): Record<string, unknown> {
    const numeric = this.#mask.length && !this.#mask.some((part) => part instanceof RegExp && part.test('a'));
    return { placeholder: this.placeholder, inputmode: numeric ? 'numeric' : null };
  }

  /** @internal */
  protected read(composing: boolean): void {
    if (composing || this.#composing) return;
    this.#take(this.field.value, 'value');
    if (this.#mask.length) this.#source = { text: this.#shown.unmasked, side: 'unmasked' };
    this.#publish();
    for (const side of SIDES) if (this.#held[side] !== this.#shown[side]) this.awaitEcho(this.#shown[side]);
  }

  /** @internal */
  protected show(): void {
    // A model that has refused the edit has the last word.
    const refused = SIDES.find((side) => this.#held[side] !== this.#shown[side]);
    if (refused) this.#receive(this.#held[refused], refused);
    this.#write();
  }

  protected validate(): Problem | undefined {
    const { unmasked } = this.#shown;
    if (unmasked && countMissing(this.#mask, unmasked)) {
      const message = fill(this.maskIncompleteLabel, { mask: outlineOf(this.#mask) });
      return { flags: { patternMismatch: true }, message };
    }
    if (unmasked || !this.required) return undefined;
    // The field itself may hold fixed characters, so an empty one gives the browser's message.
    const empty = Object.assign(document.createElement('input'), { required: true });
    return { flags: { valueMissing: true }, message: empty.validationMessage };
  }

  #take(text: string, side: Side): void {
    this.#shown = applyMask(this.#mask, text, side);
    // The fixed characters of one mask must not fill the places of the next.
    const fits = this.#mask.length && text === this.#shown[side];
    this.#source = fits ? { text: this.#shown.unmasked, side: 'unmasked' } : { text, side };
  }

  #receive(text: string, side: Side): void {
    if (text !== this.#shown[side]) {
      if (this.isLateEcho(text)) {
        this.#held[side] = text;
        return;
      }
      const echo = this.isEcho(false);
      this.#take(text, side);
      this.#write();
      // Undo must not bring back the text of another record.
      if (!echo) this.#attach();
    }
    this.#held[side] = this.#shown[side];
    const other = side === 'value' ? 'unmasked' : 'value';
    if (this.#held[other] !== this.#shown[other]) this[other] = this.#shown[other];
  }

  #publish(): void {
    const side = SIDES.find((each) => this.#held[each] !== this.#shown[each]);
    if (side) this[side] = this.#shown[side];
  }

  /** Puts the text in the field, with the caret after as many filled places as before. */
  #write(): void {
    const { field } = this;
    const { value: old, selectionStart: caret } = field;
    const { value } = this.#shown;
    if (value === old) return;
    field.value = value;
    if (caret === null || caret === old.length || !field.matches(':focus')) return;
    const { length } = applyMask(this.#mask, old.slice(0, caret), 'value').value;
    field.setSelectionRange(length, length);
  }

  /** Maskito cannot change its mask, so each gets a new one. It listens to nothing but the field. */
  #attach(): void {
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

  /** A composed text in plain characters, but for those that the mask itself has. */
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
    this.#source = { text: this.unmasked, side: 'unmasked' };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'masked-input': MaskedInput;
  }
}
