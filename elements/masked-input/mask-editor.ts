import { Maskito } from '@maskito/core';
import { toPlain, type Mask } from './mask.js';
import { hasFixedGroups, readMask, SEPARATOR, spliceMask } from './read-mask.js';

/** The text of a field, and its selection. */
interface Snapshot {
  text: string;
  range: [start: number, end: number];
}

const ANY_TEXT = /^[^]*$/;

function snapshotOf({ value, selectionStart, selectionEnd }: HTMLInputElement): Snapshot {
  return { text: value, range: [selectionStart ?? 0, selectionEnd ?? 0] };
}

/**
 * Edits a field under a mask. Maskito guides single keys and keeps the undo history. It would cut other text to
 * fit, so any other edit is free: the browser makes it, and the result is read as a whole.
 */
export class MaskEditor {
  readonly #field: HTMLInputElement;
  readonly #isReadonly: () => boolean;
  #mask: Mask = [];
  #maskito?: Maskito;
  /** Whether Maskito is in charge of the edit that is under way. */
  #isGuided = false;
  /** The field before that edit. Autofill gives no notice, and so has none. */
  #before?: Snapshot;
  /** The field as the browser left it, before Maskito put its own result there. */
  #after?: Snapshot;
  #isComposing = false;

  constructor(field: HTMLInputElement, isReadonly: () => boolean) {
    this.#field = field;
    this.#isReadonly = isReadonly;
    // These capture, and so come before Maskito's listeners.
    field.addEventListener('keydown', () => this.#followReadonly(), true);
    field.addEventListener('beforeinput', (event) => this.#onBeforeInput(event), true);
    field.addEventListener('input', (event) => this.#onInput(event as InputEvent), true);
    field.addEventListener('compositionstart', () => {
      this.#isComposing = true;
      this.#isGuided = false;
      this.#before = snapshotOf(field);
    });
    field.addEventListener('compositionend', () => {
      this.#isComposing = false;
      this.#after = snapshotOf(field);
    });
  }

  get isComposing(): boolean {
    return this.#isComposing;
  }

  /** Starts again with this mask and no undo history. Maskito listens only to the field, and needs no clean-up. */
  reset(mask = this.#mask): void {
    this.#mask = mask;
    this.#maskito?.destroy();
    this.#maskito = undefined;
    if (!mask.length || this.#isReadonly()) return;
    this.#maskito = new Maskito(this.#field, {
      mask: () => (this.#isGuided ? mask : ANY_TEXT),
      preprocessors: [({ elementState, data }) => ({ elementState, data: toPlain(data) })],
    });
  }

  /** Ends an edit, and gives the text to read. After a free edit, the field has yet to be given the mask's form. */
  finish(): { text: string; isFree: boolean } {
    const field = this.#field;
    const [before, after, isFree] = [this.#before, this.#after, !this.#isGuided];
    this.#before = undefined;
    this.#after = undefined;
    this.#isGuided = false;
    if (!isFree || !after || !this.#mask.length) return { text: field.value, isFree };
    if (field.value !== after.text) {
      field.value = after.text;
      field.setSelectionRange(...after.range);
    }
    const fitsWhole = readMask(this.#mask, after.text, 'value');
    return { text: (fitsWhole ? undefined : this.#splice(before, after.text)) ?? after.text, isFree };
  }

  /** Reads text that was put between others, whose fixed characters are now out of place. */
  #splice(before: Snapshot | undefined, text: string): string | undefined {
    if (!before || !this.#isInForm(before.text)) return undefined;
    const head = before.text.slice(0, before.range[0]);
    const tail = before.text.slice(before.range[1]);
    // A drop need not land at the selection.
    if (text.length <= head.length + tail.length || !text.startsWith(head) || !text.endsWith(tail))
      return undefined;
    const inserted = text.slice(head.length, text.length - tail.length);
    return spliceMask(this.#mask, before.text, before.range, inserted)?.value;
  }

  #isInForm(text: string): boolean {
    return !!readMask(this.#mask, text, 'value');
  }

  /** Maskito would undo, and move the caret, even in a read-only field, so it is detached from one. */
  #followReadonly(): void {
    if (this.#isReadonly() === !!this.#maskito) this.reset();
  }

  #onBeforeInput({ inputType, data }: InputEvent): void {
    this.#followReadonly();
    if (this.#isComposing) return;
    const before = snapshotOf(this.#field);
    const isKey = inputType === 'insertText' && data?.length === 1;
    this.#before = before;
    this.#isGuided =
      !!this.#maskito &&
      this.#isInForm(before.text) &&
      (isKey ? this.#guidesKey(toPlain(data), before) : inputType.startsWith('delete'));
  }

  /** Maskito takes a key that fits, and refuses a slip. A key that it would drop from a longer text is kept. */
  #guidesKey(key: string, { text, range }: Snapshot): boolean {
    const mask = this.#mask;
    const [start] = range;
    const next = mask.slice(start).find((part) => part instanceof RegExp);
    if (spliceMask(mask, text, range, key)) return true;
    if (key === '+') return mask.includes(key) || mask.slice(0, start).some((part) => part instanceof RegExp);
    if (SEPARATOR.test(key)) {
      const endsGroupEarly = mask[start - 1] instanceof RegExp && mask[start] instanceof RegExp;
      return !(endsGroupEarly && start === text.length && hasFixedGroups(mask));
    }
    if (next) return !next.test(key);
    // The fixed characters at the end are there already when the user comes to type them.
    const ending = mask.slice(mask.findLastIndex((part) => part instanceof RegExp) + 1);
    return ending.includes(key) || !mask.some((part) => part instanceof RegExp && part.test(key));
  }

  #onInput({ inputType = '' }: InputEvent): void {
    const before = this.#before;
    this.#after = snapshotOf(this.#field);
    if (inputType === 'insertText' || !this.#isGuided || !before) return;
    const { text, range } = this.#after;
    const deleted = [range[0], range[0] + before.text.length - text.length] as const;
    // After a deletion, letters may have to move to the places of digits, where Maskito would drop them.
    this.#isGuided = inputType.startsWith('delete') && !!spliceMask(this.#mask, before.text, deleted, '');
  }
}
