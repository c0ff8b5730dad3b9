export type NativeField = HTMLInputElement | HTMLTextAreaElement;

/** What is left of a text whatever a model does to its case, spacing and punctuation. */
function gist(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/**
 * The text in a native field. It tells a model's echo of what was typed, which may come late or altered, from
 * a new value, and holds back an echo that would disturb the user until the edit is over.
 */
export class Draft {
  declare field: NativeField;
  text = '';
  /** The browser's `tooShort` message, which it drops when an echo is written into the field. */
  shortMessage = '';

  /** The value that was last received. */
  #value = '';
  /** The text when the edit began, or `undefined` between edits. */
  #before?: string;
  /** The texts that were sent and have not come back, oldest first. */
  #unanswered: string[] = [];
  /** Whether the model answers at once, so that its silence is a refusal and not a delay. */
  #prompt = false;
  #sending = false;
  #composing = false;

  constructor(field: NativeField) {
    this.field = field;
  }

  /** Sends what the user has typed to the model, through `write`. */
  send(write: (text: string) => void, composing = false): void {
    this.#before ??= this.text;
    this.#composing = composing;
    this.shortMessage = '';
    this.#unanswered.push(this.field.value);
    this.#sending = true;
    try {
      write(this.field.value);
    } finally {
      this.#sending = false;
      this.text = this.field.value;
      if (this.#prompt) this.#unanswered = [];
    }
  }

  /** Takes a value from code or from the model. */
  receive(value: string): void {
    const { field } = this;
    const sent = this.#unanswered;
    const editing = this.#before !== undefined;
    // A deferred model announces later what it has already answered.
    if (editing && !this.#sending && value === this.#value) return;
    this.#value = value;

    const answered =
      this.#sending || value === field.value
        ? sent.length
        : sent.indexOf(value) + 1 || sent.findLastIndex((text) => gist(text) === gist(value)) + 1;
    this.#prompt = this.#sending;
    if (!answered && !this.#sending) return this.#replace();

    sent.splice(0, answered);
    this.text = field.value;
    // An altered text fits under the caret if it is as long, and if the field lets the caret be put back.
    const fits = value.length === this.text.length && !this.#composing && field.selectionStart !== null;
    if (!sent.length && (fits || !editing)) this.#show();
  }

  /** Ends the edit, and says whether it changed the text. */
  commit(): boolean {
    const before = this.#before;
    if (before === undefined) return false;
    if (!this.#unanswered.length) this.#show();
    this.#before = undefined;
    return before !== this.text;
  }

  /** Drops the edit, and shows the value. */
  reset(): void {
    this.#before = undefined;
    this.#replace();
  }

  #replace(): void {
    this.#unanswered = [];
    this.#show();
    this.shortMessage = '';
  }

  #show(): void {
    const { field } = this;
    const old = field.value;
    const text = (this.text = this.#value);
    if (text === old) return;
    const { selectionStart: start, selectionEnd: end } = field;
    if (old && field.validity.tooShort) this.shortMessage = field.validationMessage;
    field.value = text;
    if (this.#before === undefined || start === null || end === null) return;
    const shift = text.length - old.length;
    field.setSelectionRange(Math.max(start + shift, 0), Math.max(end + shift, 0));
  }
}
