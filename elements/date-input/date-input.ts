import type { CSSResultGroup, PropertyValues } from 'lit';
import type { FormValue, Problem } from '../../src/element/form-control.js';
import { propType } from '../../src/element/prop-type.js';
import { property } from '../../src/element/property.js';
import { ConvertingField } from '../shared/form/converting-field.js';
import { styles } from './date-input.styles.js';
import { toIsoDate } from './iso-date.js';

const DATE = propType(
  'a Date, or a day that exists written as YYYY-MM-DD',
  (value) => toIsoDate(value) !== undefined,
  (text) => text,
);

/** The default `max`. Without one, the browser lets the year take six digits. */
const LAST_DAY = '9999-12-31';

/**
 * A field for a calendar day, with the browser's own picker. Its value is ISO text, which no time zone can shift.
 *
 * @tagname date-input
 * @cssstate blank - It holds no complete date.
 * @fires {Event} input - The user has edited the date.
 * @fires {Event} change - The user has completed or picked a date, or has left the field without one.
 */
export class DateInput extends ConvertingField {
  static override styles: CSSResultGroup = [ConvertingField.styles, styles];

  #value = '';

  /** The day as `YYYY-MM-DD`, or empty while there is no complete one. It takes a `Date` or an ISO date-time too. */
  @property({ type: DATE, default: '' })
  set value(given: string | Date | null) {
    const value = toIsoDate(given) ?? '';
    const echo = this.isEcho(value === this.#value || this.isLateEcho(value));
    this.#value = value;
    if (!echo) this.#overwriteField();
  }

  get value(): string {
    return this.#value;
  }

  /** The earliest valid day. */
  @property({ type: DATE }) accessor min!: string | Date | null | undefined;

  /** The latest valid day. */
  @property({ type: DATE }) accessor max!: string | Date | null | undefined;

  constructor() {
    super();
    // The manifest analyzer would mistake `this.field.type = …` for a property of the element.
    this.field.setAttribute('type', 'date');
    this.field.addEventListener('keyup', () => this.#onKeyUp());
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
    return value ? value >= '1000' : !validity.badInput;
  }

  /** @internal */
  protected read(): void {
    const value = toIsoDate(this.field.value) ?? '';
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
    // Some browsers consider a half-typed date to be empty already and would not clear it, so complete it first.
    if (field.validity.badInput) field.value = '2000-01-01';
    if (field.value !== this.#value) field.value = this.#value;
  }

  protected validate(): Problem | undefined {
    const { validity, validationMessage: message } = this.configuredField();
    return message ? { flags: validity, message } : undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.toggleState('blank', !this.value);
  }

  /** @internal */
  override formResetCallback(): void {
    this.#overwriteField();
    super.formResetCallback();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'date-input': DateInput;
  }
}
