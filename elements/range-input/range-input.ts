import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { FormValue, Problem } from '../../src/element/form-control.js';
import { adoptField, createField } from '../../src/element/form/native-field.js';
import { onServer } from '../../src/element/hydration/on-server.js';
import { ADOPT_NODES } from '../../src/element/hydration/server-root.js';
import { SERVER_STYLES } from '../../src/element/hydration/server-styles.js';
import { followLocale } from '../../src/element/localize/lang-watch.js';
import { property } from '../../src/element/property.js';
import { shipped } from '../../src/element/shipped.js';
import { oneOf } from '../../src/element/types.js';
import { fill } from '../shared/data/fill.js';
import { Field } from '../shared/form/field.js';
import { setAttribute } from '../shared/form/field-name.js';
import { submitOnEnter } from '../shared/form/field-submit.js';
import { fieldStyles } from '../shared/form/field.styles.js';
import { baseStyles } from '../shared/styles/base.styles.js';
import { styles } from './range-input.styles.js';

const STEP = [Number, oneOf('any')];
const SLIDER_KEYS = /^(Arrow|Page|Home|End)/;

/** The digits that a number holds exactly. Any more are the noise of binary arithmetic. */
const EXACT_DIGITS = 15;
/** Smaller numbers have no grouping separator, since they may be years. */
const GROUPED_FROM = 10_000;

/**
 * A slider that picks a number from a range, and shows it.
 *
 * @tagname range-input
 * @csspart input - The native range input.
 * @csspart value - The value, as text.
 * @fires {Event} input - The user has moved the thumb.
 * @fires {Event} change - The user has let go of the thumb, or has moved it with a key.
 */
@shipped
export class RangeInput extends Field {
  static override styles: CSSResultGroup = [baseStyles, fieldStyles, styles];

  #input = this.#createInput();
  #value: number | null = null;
  /**
   * The middle of the range when it was first read. It stays put when the bounds change, because a binding that
   * found its own value there has not written it.
   */
  #middle?: string;
  /** Whether the user has moved the thumb since the last `change`. */
  #moved = false;

  /**
   * The number, which is never clamped or rounded unless the user moves the thumb. Until it is set, it is the
   * middle of the range, or null if it is required.
   */
  @property({ type: Number, validator: Number.isFinite })
  set value(value: number | null | undefined) {
    this.#value = value ?? null;
    this.#middle = undefined;
  }

  get value(): number | null {
    return this.#value ?? (this.required ? null : this.#defaultValue);
  }

  /** The lowest value. */
  @property({ type: Number, default: 0, validator: Number.isFinite }) accessor min!: number;

  /** The highest value. */
  @property({ type: Number, default: 100, validator: Number.isFinite }) accessor max!: number;

  /** The distance between values, counted from `min`. */
  @property({ type: STEP, default: 1, validator: (step: number | 'any') => step === 'any' || step > 0 })
  accessor step!: number | 'any';

  /** Leaves out the text beside the slider. */
  @property({ type: Boolean, default: false }) accessor hideValue!: boolean;

  /** Turns a value into the text that is shown and announced. */
  @property({ type: Function, attribute: false })
  accessor formatValue!: ((value: number) => string) | undefined;

  /** The message while it is required and has no value. */
  @property({ type: String, default: 'Please make a choice.' }) accessor requiredLabel!: string;

  /** The message for a value outside `{min}` to `{max}`. */
  @property({ type: String, default: 'Choose a value from {min} to {max}.' })
  accessor sliderRangeLabel!: string;

  /** @internal */
  protected override get nativeType(): string {
    return 'range';
  }

  /** The native spelling of `value`. It is NaN while there is none. */
  get valueAsNumber(): number {
    return this.value ?? NaN;
  }

  set valueAsNumber(value: number) {
    this.value = Number.isNaN(value) ? null : value;
  }

  protected get formValue(): FormValue {
    return String(this.value ?? this.#defaultValue);
  }

  protected override get formState(): FormValue {
    return this.#value === null ? null : this.formValue;
  }

  protected get focusTarget(): HTMLElement {
    return this.#input;
  }

  protected validate(): Problem | undefined {
    const { value } = this;
    if (value === null) return { flags: { valueMissing: true }, message: this.requiredLabel };
    const [min, max] = this.#bounds;
    if (value >= min && value <= max) return undefined;
    return {
      flags: { rangeUnderflow: value < min, rangeOverflow: value > max },
      message: fill(this.sliderRangeLabel, { min: this.#format(min), max: this.#format(max) }),
    };
  }

  /** A linked observable may hold null while it waits for its data. */
  get #bounds(): [number, number] {
    const min = this.min ?? 0;
    return [min, Math.max(min, this.max ?? 100)];
  }

  /** The step nearest to the middle. A probe lets the browser find it, in decimal arithmetic and so without drift. */
  get #defaultValue(): number {
    const probe = createField(this, 'input');
    this.#applyConstraints(probe);
    probe.setAttribute('type', 'range');
    this.#middle ??= probe.value;
    probe.value = this.#middle;
    return probe.valueAsNumber;
  }

  #applyConstraints(input: HTMLInputElement): void {
    const [min, max] = this.#bounds;
    setAttribute(input, 'min', min);
    setAttribute(input, 'max', max);
    setAttribute(input, 'step', this.step);
  }

  #format(value: number): string {
    if (this.formatValue) return String(this.formatValue(value));
    const digits =
      this.step === 'any' ? { maximumFractionDigits: 3 } : { maximumSignificantDigits: EXACT_DIGITS };
    return value.toLocaleString(followLocale(this), {
      ...digits,
      useGrouping: Math.abs(value) >= GROUPED_FROM,
    });
  }

  #createInput(): HTMLInputElement {
    const input = createField(this, 'input');
    input.id = 'control';
    input.setAttribute('type', 'range');
    input.setAttribute('part', 'input');
    this.#listenTo(input);
    return input;
  }

  #listenTo(input: HTMLInputElement): void {
    // The browser's own `input` event leaves the shadow root by itself.
    input.addEventListener('input', (event) => {
      if (this.readonly || this.isDisabled) {
        event.stopPropagation();
        this.#showValue();
        return;
      }
      this.#readInput();
      if (!event.composed) this.emit('input');
    });
    input.addEventListener('change', (event) => {
      event.stopPropagation();
      this.#commit();
    });
    input.addEventListener('click', () => this.#endGesture());
    input.addEventListener('keyup', ({ key }) => {
      if (SLIDER_KEYS.test(key)) this.#endGesture();
    });
    input.addEventListener('keydown', (event) => {
      if (this.readonly && SLIDER_KEYS.test(event.key)) event.preventDefault();
      this.#stepRightToLeft(event);
      submitOnEnter(this, event);
    });
  }

  /** @internal */
  [ADOPT_NODES](root: ShadowRoot): void {
    this.#showValue();
    const { field } = adoptField(root, this.#input);
    if (field !== this.#input) this.#listenTo(field);
    this.#input = field;
  }

  /** @internal */
  override [SERVER_STYLES](): string {
    return `${super[SERVER_STYLES]()} input { --_fraction: ${this.#fraction}; }`;
  }

  /** WebKit mirrors the track but not the keys, so its thumb would move against the arrow. */
  #stepRightToLeft(event: KeyboardEvent): void {
    const input = this.#input;
    const sign = { ArrowLeft: 1, ArrowRight: -1 }[event.key];
    if (!sign || event.defaultPrevented || event.altKey || event.metaKey) return;
    if (!input.matches(':dir(rtl)')) return;
    event.preventDefault();
    const before = input.valueAsNumber;
    const [min, max] = this.#bounds;
    if (input.step === 'any') input.valueAsNumber += (sign * (max - min)) / 100;
    else input.stepUp(sign);
    if (input.valueAsNumber === before) return;
    this.#readInput();
    this.emit('input');
    this.#commit();
  }

  #readInput(): void {
    this.#moved = true;
    this.value = this.#input.valueAsNumber;
    // A linked observable may have refused the value.
    this.requestUpdate();
  }

  #commit(): void {
    if (!this.#moved) return;
    this.#moved = false;
    this.emit('change');
  }

  /**
   * Runs after a click or a key. While the value is missing or out of range, the thumb may already be where the
   * user wants it. The browser then fires no `input` event, so the value is taken here.
   */
  #endGesture(): void {
    if (!this.#moved && !this.readonly && this.validate() && this.value !== this.#input.valueAsNumber) {
      this.#readInput();
      this.emit('input');
    }
    this.#commit();
  }

  #showValue(): void {
    const input = this.#input;
    const value = this.value ?? this.#defaultValue;
    this.#applyConstraints(input);
    if (input.valueAsNumber !== value) input.value = String(value);
    if (!onServer(this)) input.style.setProperty('--_fraction', String(this.#fraction));
  }

  /** How much of the track is filled. With no value it stays empty, because a filled one would look like an answer. */
  get #fraction(): number {
    const [min, max] = this.#bounds;
    return this.value === null ? -1 : (this.#input.valueAsNumber - min) / (max - min) || 0;
  }

  protected renderControl(): TemplateResult {
    const { value, step } = this;
    const input = this.#input;
    const text = value === null ? '–' : this.#format(value);
    const [min, max] = this.#bounds;
    // These hidden samples reserve room for the longest text, so that the track keeps its length during a drag.
    const stride = Math.min(Number(step) || 0.001, max - min);
    const samples = [min, min + stride, max - stride, max].map((sample) =>
      this.#format(Number(sample.toPrecision(EXACT_DIGITS))),
    );
    this.#showValue();
    input.toggleAttribute('disabled', this.isDisabled);
    setAttribute(input, 'autocomplete', this.autocomplete);
    setAttribute(input, 'aria-readonly', this.readonly);
    setAttribute(input, 'aria-valuetext', value !== null && text);
    return html`
      <div class="slider">
        ${input}
        <span part="value" aria-hidden="true" data-samples=${samples.join('\n')} ?hidden=${this.hideValue}
          ><bdi>${text}</bdi></span
        >
      </div>
    `;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'range-input': RangeInput;
  }
}
