import type { CSSResultGroup, PropertyValues } from 'lit';
import type { FormValue, Problem } from '../../src/element/form-control.js';
import { propType } from '../../src/element/prop-type.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { fill } from '../shared/data/fill.js';
import { ConvertingField } from '../shared/form/converting-field.js';
import { styles } from './date-input.styles.js';
import { toIsoDate } from './iso-date.js';
import { onPaste } from './paste.js';

const DATE = propType(
  'a Date, or a day that exists written as YYYY-MM-DD',
  (value) => toIsoDate(value) !== undefined,
  (text) => text,
);

/** The default `max`. Without one, the browser lets the year take six digits. */
const LAST_DAY = '9999-12-31';

/** The first day whose year has four digits. */
const FIRST_LONG_YEAR = '1000-01-01';

/** The most characters of a refused paste that its message quotes. */
const MAX_QUOTE = 40;

/**
 * A field for a calendar day, with the browser's own picker. Its value is ISO text, which no time zone can shift.
 *
 * @tagname date-input
 * @cssstate blank - It holds no complete date.
 * @fires {Event} input - The user has edited the date.
 * @fires {Event} change - The user has completed or picked a date, or has left the field without one.
 */
@shipped
export class DateInput extends ConvertingField {
  static override styles: CSSResultGroup = [ConvertingField.styles, styles];

  #value = '';
  /** The year that code gave last. It is meant as it is, even if it has fewer than four digits. */
  #givenYear = '';
  /** The day that the user entered last, which a slow model may assign back after the edit has ended. */
  #entered = '';
  /** Pasted text that is no day. The native field cannot show it, so the message does. */
  #refusedText = '';

  /** The day as `YYYY-MM-DD`, or empty while there is no complete one. It takes a `Date` or an ISO date-time too. */
  @property({ type: DATE, default: '' })
  set value(given: string | Date | null) {
    const value = toIsoDate(given) ?? '';
    const echo = this.isEcho(value === this.#value || this.isLateEcho(value));
    if (!echo && value !== this.#value && value !== this.#entered) this.#givenYear = value.slice(0, 4);
    this.#value = value;
    if (!echo) this.#overwriteField();
  }

  get value(): string {
    return this.#value;
  }

  /** The earliest valid day. A value before it is kept, and is invalid. */
  @property({ type: DATE }) accessor min!: string | Date | null | undefined;

  /** The latest valid day. A value after it is kept, and is invalid. */
  @property({ type: DATE }) accessor max!: string | Date | null | undefined;

  /** The message for a year that was entered with fewer than four digits. */
  @property({ type: String, default: 'Write the year with four digits.' }) accessor dateYearLabel!: string;

  /** The message for a pasted `{text}` that is no day, or could be more than one. */
  @property({ type: String, default: '“{text}” could not be read as a date. Type the date instead.' })
  accessor dateUnreadableLabel!: string;

  constructor() {
    super();
    // The manifest analyzer would mistake `this.field.type = …` for a property of the element.
    this.field.setAttribute('type', 'date');
    this.setUpField((field) => {
      field.addEventListener('keyup', () => this.#onKeyUp());
      field.addEventListener('keydown', (event) => this.#onKeyDown(event));
      onPaste(this, field, (text) => this.#paste(text));
    });
  }

  /** The day as a `Date` at midnight UTC, or `null`, as on `<input>`. */
  get valueAsDate(): Date | null {
    return this.value ? new Date(this.value) : null;
  }

  set valueAsDate(date: Date | null) {
    this.valueAsNumber = date?.getTime() ?? NaN;
  }

  /** The milliseconds from 1970 to the day's midnight in UTC, or `NaN`, as on `<input>`. */
  get valueAsNumber(): number {
    return Date.parse(this.value);
  }

  set valueAsNumber(time: number) {
    this.value = (new Date(time).toJSON() as string | null) ?? '';
  }

  #paste(text: string): void {
    const day = toIsoDate(text);
    if (day === '' || this.readonly || this.isDisabled) return;
    if (!day) {
      const line = text.trim().replace(/\s+/g, ' ');
      this.#refusedText = line.length > MAX_QUOTE ? `${line.slice(0, MAX_QUOTE)}…` : line;
      this.touch();
      return;
    }
    this.field.value = day;
    if (this.edit(() => this.read())) this.emit('input');
    this.commit();
  }

  /** A key that leaves the date as it is fires no `input`, but has to end the refusal of a paste too. */
  #onKeyDown({ key }: KeyboardEvent): void {
    if (!this.#refusedText || !/^(\d|Backspace|Delete|Escape)$/.test(key)) return;
    this.#refusedText = '';
    this.syncForm();
    this.requestUpdate();
  }

  #onKeyUp(): void {
    if (!this.value && this.field.validity.badInput) {
      // The browser fires no `input` event while a date is incomplete.
      this.edit(() => this.read());
    } else if (this.editing && this.changeEndsEdit) {
      // WebKit holds back its `change` event until the field is left.
      this.commit();
    } else {
      this.requestUpdate();
    }
  }

  /** Opens the browser's picker. As on `<input>`, it needs a user gesture. */
  showPicker(): void {
    this.focus();
    this.field.showPicker();
  }

  protected get formValue(): FormValue {
    return toIsoDate(this.value) ?? '';
  }

  /** @internal */
  protected get fieldAttributes(): Record<string, unknown> {
    return { min: toIsoDate(this.min) || null, max: toIsoDate(this.max) || LAST_DAY };
  }

  /**
   * While 2024 is typed, the browser fires `change` for the years 2, 20 and 202, which do not end the edit.
   * @internal
   */
  protected override get changeEndsEdit(): boolean {
    const { value, validity } = this.field;
    return value ? value >= FIRST_LONG_YEAR : !validity.badInput;
  }

  /** @internal */
  protected read(): void {
    this.#refusedText = '';
    const value = toIsoDate(this.field.value) ?? '';
    this.#entered = value;
    this.value = value;
    if (this.value !== value) this.awaitEcho(value);
  }

  /** @internal */
  protected show(): void {
    const { field } = this;
    // Any assignment wipes a half-typed date, and restarts the part that is being typed.
    const unreadable = field.validity.badInput || toIsoDate(field.value) === undefined;
    if (!unreadable && field.value !== this.formValue) field.value = toIsoDate(this.value) ?? '';
  }

  /** Puts the value in the field, even over a half-typed date. */
  #overwriteField(): void {
    const { field } = this;
    this.#refusedText = '';
    // Some browsers consider a half-typed date to be empty already and would not clear it, so complete it first.
    if (field.validity.badInput) field.value = '2000-01-01';
    if (field.value !== this.#value) field.value = this.#value;
  }

  /** Whether the user wrote a year such as 27, in a field whose `min` does not ask for years that early. */
  get #hasShortYear(): boolean {
    const isShort = (day?: string): boolean => !!day && day < FIRST_LONG_YEAR;
    const { value } = this;
    return isShort(value) && value.slice(0, 4) !== this.#givenYear && !isShort(toIsoDate(this.min));
  }

  protected validate(): Problem | undefined {
    if (this.#refusedText) {
      return {
        flags: { badInput: true },
        message: fill(this.dateUnreadableLabel, { text: this.#refusedText }),
      };
    }
    if (this.#hasShortYear) return { flags: { rangeUnderflow: true }, message: this.dateYearLabel };
    const { validity, validationMessage: message } = this.configuredField();
    return message ? { flags: validity, message } : undefined;
  }

  /** A short year has to be invalid after Back too. @internal */
  protected override get savedAnswer(): unknown {
    return this.#hasShortYear ? { text: this.value } : this.value;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.toggleState('blank', !this.value);
  }

  /** @internal */
  override formResetCallback(): void {
    this.#overwriteField();
    super.formResetCallback();
    this.#givenYear = this.value.slice(0, 4);
    this.syncForm();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'date-input': DateInput;
  }
}
