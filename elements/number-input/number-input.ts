import { nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import type { FormValue, Problem } from '../../src/element/form-control.js';
import { isEdited } from '../../src/element/form/native-field.js';
import { servedRoot } from '../../src/element/form/served-state.js';
import { onServer } from '../../src/element/hydration/on-server.js';
import { ADOPT_NODES } from '../../src/element/hydration/server-root.js';
import { followLocale } from '../../src/element/localize/lang-watch.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { fill } from '../shared/data/fill.js';
import { ConvertingField } from '../shared/form/converting-field.js';
import { keepLinesApart } from '../shared/form/inserted-text.js';
import { respell } from './caret.js';
import {
  formatForEditing,
  formatInFull,
  formatNumber,
  type Notation,
  type NumberInputFormat,
} from './format.js';
import { styles } from './number-input.styles.js';
import { parseNumber, type Cause } from './parse.js';
import { CURRENCY, FORMATS, NUMBER, PRECISION, STEP } from './prop-types.js';
import { foreignLocale, SERVER_LOCALE } from './server-locale.js';
import { isOnStep, stepFrom } from './step.js';
import { renderStepper } from './stepper.js';

export type { NumberInputFormat };

const STEPS_BY_KEY: Partial<Record<string, number>> = {
  ArrowUp: 1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};

/**
 * A field for a number, an amount of money or a percentage, written as the user's locale writes it.
 *
 * @tagname number-input
 * @csspart stepper - Each of the two step buttons.
 * @csspart decrement - The button that steps down.
 * @csspart increment - The button that steps up.
 * @fires {Event} input - The user has edited the text or taken a step.
 * @fires {Event} change - The user has changed the value: by leaving the field, with Enter, or with a step.
 */
@shipped
export class NumberInput extends ConvertingField {
  static override styles: CSSResultGroup = [ConvertingField.styles, styles];

  #value: number | null = null;
  /** Why the text in the field gives no number. */
  #cause?: Cause;
  #focused = false;
  /** The notation of the last render, to notice a change by. */
  #renderedNotation = '';
  /** Whether the field holds text that was typed before hydration, and has yet to be read. */
  #isUnread = false;
  /** The locale of a server's text that the user has edited. It holds until the field shows the value again. */
  #serverLocale?: string;

  /**
   * The number, or `null` while the field is empty or cannot be read. A percentage is a fraction: 22% is 0.22. A
   * form gets the plain number.
   */
  @property({ type: NUMBER, default: null })
  set value(value: number | null) {
    const echo = this.isEcho(value === this.#value || this.isLateEcho(value));
    this.#value = value;
    if (echo) return;
    this.#cause = undefined;
    this.show();
  }

  get value(): number | null {
    return this.#value;
  }

  /** How the number shows at rest. */
  @property({ type: FORMATS, default: 'decimal' }) accessor format!: NumberInputFormat;

  /**
   * The ISO 4217 code of the currency. Without it, `format="currency"` shows US dollars, and any sign is accepted.
   */
  @property({ type: CURRENCY }) accessor currency!: string | undefined;

  /** How many decimals show at rest; for `compact`, the most. The value is not rounded. */
  @property({ type: PRECISION }) accessor precision!: number | null | undefined;

  /** The lowest valid value. A lower one is kept, and is invalid. */
  @property({ type: NUMBER }) accessor min!: number | null | undefined;

  /** The highest valid value. A higher one is kept, and is invalid. */
  @property({ type: NUMBER }) accessor max!: number | null | undefined;

  /** The distance between valid values, from `min` or zero. Without it all are valid, and a step is 1 or 1%. */
  @property({ type: STEP }) accessor step!: number | null | undefined;

  /** The locale to read and write in, instead of the nearest `lang`. */
  @property({ type: String }) accessor locale!: string | undefined;

  /** Shows while the field is empty. */
  @property({ type: String }) accessor placeholder!: string | undefined;

  /** The accessible name of the button that steps up. */
  @property({ type: String, default: 'Increase' }) accessor incrementLabel!: string;

  /** The accessible name of the button that steps down. */
  @property({ type: String, default: 'Decrease' }) accessor decrementLabel!: string;

  /** The message for a `{text}` that is no number, or is several pasted or dropped cells. */
  @property({ type: String, default: '“{text}” is not a number.' }) accessor numberUnreadableLabel!: string;

  /**
   * The message for a `{text}` whose separators are out of place, as those of `1,5` are in English, with an
   * `{example}`.
   */
  @property({
    type: String,
    default: 'The separators in “{text}” are ambiguous. Write it like {example}.',
  })
  accessor numberAmbiguousLabel!: string;

  /** The message for a `{text}` that is no amount in `{currency}`: another currency, or a percentage. */
  @property({ type: String, default: '“{text}” is not an amount in {currency}.' })
  accessor numberCurrencyLabel!: string;

  /** The message for a `{text}` that a JavaScript number cannot hold. */
  @property({ type: String, default: '“{text}” has too many digits to be kept exactly.' })
  accessor numberDigitsLabel!: string;

  /** The message for a value below `{min}`. */
  @property({ type: String, default: 'Enter {min} or more.' }) accessor numberTooLowLabel!: string;

  /** The message for a value above `{max}`. */
  @property({ type: String, default: 'Enter {max} or less.' }) accessor numberTooHighLabel!: string;

  /** The message for a value that is off its `{step}`, with the `{nearest}` valid one below. */
  @property({ type: String, default: 'Enter a value in steps of {step}, such as {nearest}.' })
  accessor numberStepLabel!: string;

  constructor() {
    super();
    this.setUpField((field) => this.#listenTo(field));
  }

  #listenTo(field: HTMLInputElement): void {
    let pressed = false;
    const endPress = (): void => {
      if (pressed) this.#setFocused(field.matches(':focus'));
      pressed = false;
    };
    // The browser places the caret after the focus event, so the text must not change until the press is over.
    field.addEventListener('mousedown', () => {
      pressed = !this.#focused;
      setTimeout(endPress, 0);
    });
    field.addEventListener('mouseup', endPress);
    field.addEventListener('focus', () => {
      if (!pressed) this.#setFocused(true);
    });
    field.addEventListener('blur', () => this.#setFocused(false));
    field.addEventListener('keydown', (event) => this.#stepByKey(event));
    keepLinesApart(field);
  }

  /** @internal */
  protected override get nativeType(): string {
    return 'number';
  }

  /** The native spelling of `value`, with `NaN` for no number. */
  get valueAsNumber(): number {
    return this.value ?? NaN;
  }

  set valueAsNumber(value: number) {
    this.value = Number.isNaN(value) ? null : value;
  }

  /** Raises the value by `count` steps, and fires nothing. */
  stepUp(count = 1): void {
    this.value = this.#next(Math.trunc(count));
  }

  /** Lowers the value by `count` steps, and fires nothing. */
  stepDown(count = 1): void {
    this.stepUp(-count);
  }

  get #notation(): Notation {
    const { format, currency, precision } = this;
    return { locale: followLocale(this, this.locale), format, currency, precision };
  }

  /** The notation in which the text in the field is read. */
  get #textNotation(): Notation {
    return this.#serverLocale ? { ...this.#notation, locale: this.#serverLocale } : this.#notation;
  }

  protected get formValue(): FormValue {
    return String(this.value ?? '');
  }

  /** Text that is no number is kept as text. @internal */
  protected override get savedAnswer(): unknown {
    return this.#cause ? { text: this.field.value } : this.value;
  }

  /** @internal */
  protected get fieldAttributes(): Record<string, unknown> {
    const { value, min, max } = this;
    return {
      role: 'spinbutton',
      placeholder: this.placeholder,
      autocomplete: this.autocomplete ?? 'off',
      // The number pad of an iPhone has no minus sign.
      inputmode: min != null && min >= 0 ? 'decimal' : null,
      [SERVER_LOCALE]: onServer(this) && value !== null && this.#notation.locale,
      'aria-valuenow': value,
      'aria-valuemin': min,
      'aria-valuemax': max,
      'aria-valuetext': value === null ? this.field.value || null : formatNumber(value, this.#notation),
    };
  }

  /** @internal */
  protected read(): void {
    this.#isUnread = false;
    // What is typed into an emptied field owes nothing to the server's text.
    if (!this.field.value) this.#serverLocale = undefined;
    const reading = parseNumber(this.field.value, this.#textNotation);
    this.#cause = typeof reading === 'string' ? reading : undefined;
    // Keeping the last value would leave the 1 of "1,5" in the model.
    const value = typeof reading === 'string' ? null : reading;
    this.value = value;
    if (this.value !== value) this.awaitEcho(value);
  }

  /** @internal */
  protected show(): void {
    if (this.#cause || this.#isUnread) return;
    this.#serverLocale = undefined;
    const { field, value } = this;
    const format = this.#focused ? formatForEditing : formatNumber;
    const text = value === null ? '' : format(value, this.#notation);
    if (text === field.value) return;
    if (this.#focused) respell(field, text);
    else field.value = text;
  }

  protected validate(): Problem | undefined {
    const { value, min, max, step } = this;
    const problem = (
      flag: keyof ValidityStateFlags,
      label: string,
      numbers: Record<string, number>,
    ): Problem => {
      const texts = Object.entries(numbers).map(
        ([name, n]) => [name, formatInFull(n, this.#notation)] as const,
      );
      return { flags: { [flag]: true }, message: fill(label, Object.fromEntries(texts)) };
    };
    if (this.#cause) return { flags: { badInput: true }, message: this.#explain(this.#cause) };
    if (value === null) {
      const { validity, validationMessage } = this.configuredField();
      return validity.valueMissing ? { flags: validity, message: validationMessage } : undefined;
    }
    if (min != null && value < min) return problem('rangeUnderflow', this.numberTooLowLabel, { min });
    if (max != null && value > max) return problem('rangeOverflow', this.numberTooHighLabel, { max });
    if (!step || isOnStep(value, this)) return undefined;
    return problem('stepMismatch', this.numberStepLabel, { step, nearest: stepFrom(value, -1, this) });
  }

  #explain(cause: Cause): string {
    const notation = this.#textNotation;
    const labels = {
      unreadable: this.numberUnreadableLabel,
      ambiguous: this.numberAmbiguousLabel,
      currency: this.numberCurrencyLabel,
      digits: this.numberDigitsLabel,
    };
    return fill(labels[cause], {
      text: this.field.value.trim(),
      example: formatInFull(notation.format === 'percent' ? 0.125 : 12345.67, notation),
      currency: (this.currency || 'USD').toUpperCase(),
    });
  }

  #setFocused(focused: boolean): void {
    this.#focused = focused;
    this.show();
  }

  #next(count: number): number {
    return stepFrom(this.value, count, this, this.format === 'percent' ? 0.01 : 1);
  }

  /** There is no step from unreadable text, which it would throw away before the user has corrected it. */
  #canStep(count: number): boolean {
    return !this.readonly && !this.isDisabled && !this.#cause && this.#next(count) !== this.value;
  }

  #step(count: number): void {
    if (!this.#canStep(count)) return;
    const changed = this.edit(() => {
      this.value = this.#next(count);
    });
    this.show();
    if (changed) this.emit('input');
    this.commit();
  }

  #stepByKey(event: KeyboardEvent): void {
    const count = STEPS_BY_KEY[event.key];
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!count || modified || event.isComposing || event.defaultPrevented || this.readonly) return;
    event.preventDefault();
    this.#step(count);
  }

  /** @internal */
  protected override renderButtons(): unknown {
    if (this.readonly) return nothing;
    return [-1, 1].map((count) =>
      renderStepper(
        count > 0,
        count > 0 ? this.incrementLabel : this.decrementLabel,
        this.#canStep(count),
        (event) => {
          // Focus would bring up the on-screen keyboard.
          if (event.pointerType !== 'touch') this.focus();
          this.#step(count);
        },
      ),
    );
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const notation = JSON.stringify(this.#notation);
    if (notation === this.#renderedNotation) return;
    this.#renderedNotation = notation;
    // What could not be read in one notation may be a number in the next.
    const reading = this.#cause && parseNumber(this.field.value, this.#textNotation);
    if (typeof reading === 'number') this.value = reading;
    this.show();
  }

  /** @internal */
  protected override performUpdate(): void {
    const served = servedRoot(this)?.querySelector('input');
    if (served && isEdited(served)) {
      this.#isUnread = true;
      this.#serverLocale = foreignLocale(served, this.#notation);
    }
    super.performUpdate();
  }

  /** @internal */
  override [ADOPT_NODES](root: ShadowRoot): void {
    const served = root.querySelector('input');
    this.#focused = !!served && served === root.activeElement;
    // The update that follows respells the text, which keeps the caret among the same digits.
    if (served && this.#focused) this.field.value = served.value;
    super[ADOPT_NODES](root);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Not every browser fires `blur` at a field that is removed.
    this.#setFocused(this.field.matches(':focus'));
  }

  /** @internal */
  override formResetCallback(): void {
    this.#cause = undefined;
    super.formResetCallback();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'number-input': NumberInput;
  }
}
