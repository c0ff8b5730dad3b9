import type { NativeField } from '../../src/element/form/native-field.js';

/** The letters and digits of a text, by which it is recognized after a model has changed its case or punctuation. */
function lettersAndDigits(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/**
 * The text in a native field. What the user types is sent to the model, which may assign it back later or in an
 * altered form. This class tells such an echo from a new value, and holds back an echo that would disturb the
 * user's typing until the edit is over.
 */
export class Draft {
  field: NativeField;
  text = '';
  /** The browser's `tooShort` message, which it drops when an echo is written into the field. */
  shortMessage = '';

  /** The value that was last received. */
  #value = '';
  /** The text when the edit began, or `undefined` between edits. */
  #textBeforeEdit?: string;
  /** The texts that were sent and have not come back, oldest first. */
  #unanswered: string[] = [];
  /** Whether the model assigns back synchronously. If such a model does not answer, it has refused the text. */
  #answersAtOnce = false;
  #sending = false;
  #composing = false;

  constructor(field: NativeField) {
    this.field = field;
  }

  /** Starts an edit, if none is under way. */
  begin(): void {
    this.#textBeforeEdit ??= this.text;
  }

  /** Sends what the user has typed to the model, through `write`. */
  send(write: (text: string) => void, composing = false): void {
    this.begin();
    this.#composing = composing;
    this.shortMessage = '';
    this.#unanswered.push(this.field.value);
    this.#sending = true;
    try {
      write(this.field.value);
    } finally {
      this.#sending = false;
      this.text = this.field.value;
      if (this.#answersAtOnce) this.#unanswered = [];
    }
  }

  /** Takes a value from code or from the model. */
  receive(value: string): void {
    const { field } = this;
    const sent = this.#unanswered;
    const editing = this.#textBeforeEdit !== undefined;
    // A deferred model notifies later of a value that it has already given.
    if (editing && !this.#sending && value === this.#value) return;
    this.#value = value;

    const answered = this.#countAnswered(value);
    this.#answersAtOnce = this.#sending;
    if (!answered && !this.#sending) {
      this.#replace();
      return;
    }

    sent.splice(0, answered);
    this.text = field.value;
    // An altered text can be shown during an edit if its length is unchanged and the caret can be put back.
    const fits = value.length === this.text.length && !this.#composing && field.selectionStart !== null;
    if (!sent.length && (fits || !editing)) this.#show();
  }

  /** Ends the edit, and says whether it changed the text. */
  commit(): boolean {
    const before = this.#textBeforeEdit;
    if (before === undefined) return false;
    if (!this.#unanswered.length) this.#show();
    this.#textBeforeEdit = undefined;
    return before !== this.text;
  }

  /** Drops the edit, and shows the value. */
  reset(): void {
    this.#textBeforeEdit = undefined;
    this.#replace();
  }

  /** How many of the unanswered texts `value` is the echo of, or supersedes. It is 0 for a new value. */
  #countAnswered(value: string): number {
    const sent = this.#unanswered;
    if (this.#sending || value === this.field.value) return sent.length;
    const exact = sent.indexOf(value);
    if (exact >= 0) return exact + 1;
    return sent.findLastIndex((text) => lettersAndDigits(text) === lettersAndDigits(value)) + 1;
  }

  #replace(): void {
    this.#unanswered = [];
    this.#show();
    this.shortMessage = '';
  }

  /** Puts the value in the field. During an edit, the caret keeps its distance from the end. */
  #show(): void {
    const { field } = this;
    const old = field.value;
    const text = this.#value;
    this.text = text;
    if (text === old) return;
    const { selectionStart: start, selectionEnd: end } = field;
    if (old && field.validity.tooShort) this.shortMessage = field.validationMessage;
    field.value = text;
    if (this.#textBeforeEdit === undefined || start === null || end === null) return;
    const shift = text.length - old.length;
    field.setSelectionRange(Math.max(start + shift, 0), Math.max(end + shift, 0));
  }
}
