// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Bindable, DOM_EVENT, type Fired, type Changed, ControlDirective } from '../runtime.js';
import { NumberInput } from '../../../elements/number-input/number-input.js';

/** `<number-input>`. A field for a number, an amount of money or a percentage, written as the user's locale writes it. */
@Directive({
  selector: 'number-input',
  inputs: [
    'value',
    'format',
    'currency',
    'precision',
    'min',
    'max',
    'step',
    'locale',
    'placeholder',
    'incrementLabel',
    'decrementLabel',
    'numberUnreadableLabel',
    'numberAmbiguousLabel',
    'numberCurrencyLabel',
    'numberDigitsLabel',
    'numberTooLowLabel',
    'numberTooHighLabel',
    'numberStepLabel',
    'valueAsNumber',
    'label',
    'hint',
    'type',
    'defaultValue',
    'name',
    'disabled',
    'readonly',
    'required',
    'autocomplete',
    'error',
    'readOnly',
  ],
  outputs: ['firesInput: input', 'firesChange: change', 'valueChange'],
})
export class NumberInputDirective extends ControlDirective<NumberInput> {
  /** The user has edited the text or taken a step. */
  protected readonly firesInput: OutputRef<Fired<Event, NumberInput>> = DOM_EVENT;

  /** The user has changed the value: by leaving the field, with Enter, or with a step. */
  protected readonly firesChange: OutputRef<Fired<Event, NumberInput>> = DOM_EVENT;

  /** For `[(value)]`. */
  readonly valueChange: OutputRef<Changed<NumberInput['value']>> = this.changesOf('value', ['input', 'change']);

  constructor() {
    super({
      tag: 'number-input',
      elementClass: NumberInput,
      attributes: {
        value: 'value',
        format: 'format',
        currency: 'currency',
        precision: 'precision',
        min: 'min',
        max: 'max',
        step: 'step',
        locale: 'locale',
        placeholder: 'placeholder',
        incrementLabel: 'increment-label',
        decrementLabel: 'decrement-label',
        numberUnreadableLabel: 'number-unreadable-label',
        numberAmbiguousLabel: 'number-ambiguous-label',
        numberCurrencyLabel: 'number-currency-label',
        numberDigitsLabel: 'number-digits-label',
        numberTooLowLabel: 'number-too-low-label',
        numberTooHighLabel: 'number-too-high-label',
        numberStepLabel: 'number-step-label',
        label: 'label',
        hint: 'hint',
        name: 'name',
        disabled: 'disabled',
        readonly: 'readonly',
        required: 'required',
        autocomplete: 'autocomplete',
        error: 'error',
      },
      answer: { property: 'value', events: ['input', 'change'] },
    });
  }

  /**
   * The number, or `null` while the field is empty or cannot be read. A percentage is a fraction: 22% is 0.22. A
   * form gets the plain number.
   */
  set value(value: Bindable<NumberInput, 'value'>) {
    this.write('value', value);
  }

  /** How the number shows at rest. */
  set format(value: Bindable<NumberInput, 'format'>) {
    this.write('format', value);
  }

  /** The ISO 4217 code of the currency. Without it, `format="currency"` shows US dollars, and any sign is accepted. */
  set currency(value: Bindable<NumberInput, 'currency'>) {
    this.write('currency', value);
  }

  /** How many decimals show at rest; for `compact`, the most. The value is not rounded. */
  set precision(value: Bindable<NumberInput, 'precision'>) {
    this.write('precision', value);
  }

  /** The lowest valid value. A lower one is kept, and is invalid. */
  set min(value: Bindable<NumberInput, 'min'>) {
    this.write('min', value);
  }

  /** The highest valid value. A higher one is kept, and is invalid. */
  set max(value: Bindable<NumberInput, 'max'>) {
    this.write('max', value);
  }

  /** The distance between valid values, from `min` or zero. Without it all are valid, and a step is 1 or 1%. */
  set step(value: Bindable<NumberInput, 'step'>) {
    this.write('step', value);
  }

  /** The locale to read and write in, instead of the nearest `lang`. */
  set locale(value: Bindable<NumberInput, 'locale'>) {
    this.write('locale', value);
  }

  /** Shows while the field is empty. */
  set placeholder(value: Bindable<NumberInput, 'placeholder'>) {
    this.write('placeholder', value);
  }

  /** The accessible name of the button that steps up. */
  set incrementLabel(value: Bindable<NumberInput, 'incrementLabel'>) {
    this.write('incrementLabel', value);
  }

  /** The accessible name of the button that steps down. */
  set decrementLabel(value: Bindable<NumberInput, 'decrementLabel'>) {
    this.write('decrementLabel', value);
  }

  /** The message for a `{text}` that is no number, or is several pasted or dropped cells. */
  set numberUnreadableLabel(value: Bindable<NumberInput, 'numberUnreadableLabel'>) {
    this.write('numberUnreadableLabel', value);
  }

  /**
   * The message for a `{text}` whose separators are out of place, as those of `1,5` are in English, with an
   * `{example}`.
   */
  set numberAmbiguousLabel(value: Bindable<NumberInput, 'numberAmbiguousLabel'>) {
    this.write('numberAmbiguousLabel', value);
  }

  /** The message for a `{text}` that is no amount in `{currency}`: another currency, or a percentage. */
  set numberCurrencyLabel(value: Bindable<NumberInput, 'numberCurrencyLabel'>) {
    this.write('numberCurrencyLabel', value);
  }

  /** The message for a `{text}` that a JavaScript number cannot hold. */
  set numberDigitsLabel(value: Bindable<NumberInput, 'numberDigitsLabel'>) {
    this.write('numberDigitsLabel', value);
  }

  /** The message for a value below `{min}`. */
  set numberTooLowLabel(value: Bindable<NumberInput, 'numberTooLowLabel'>) {
    this.write('numberTooLowLabel', value);
  }

  /** The message for a value above `{max}`. */
  set numberTooHighLabel(value: Bindable<NumberInput, 'numberTooHighLabel'>) {
    this.write('numberTooHighLabel', value);
  }

  /** The message for a value that is off its `{step}`, with the `{nearest}` valid one below. */
  set numberStepLabel(value: Bindable<NumberInput, 'numberStepLabel'>) {
    this.write('numberStepLabel', value);
  }

  /** The native spelling of `value`, with `NaN` for no number. */
  set valueAsNumber(value: Bindable<NumberInput, 'valueAsNumber'>) {
    this.write('valueAsNumber', value);
  }

  /** The visible label. */
  set label(value: Bindable<NumberInput, 'label'>) {
    this.write('label', value);
  }

  /** Help that shows below the control. */
  set hint(value: Bindable<NumberInput, 'hint'>) {
    this.write('hint', value);
  }

  /** The `type` of the native field that it stands in for. */
  set type(value: Bindable<NumberInput, 'type'>) {
    this.write('type', value);
  }

  /** The `value` attribute, which a form's reset goes back to. */
  set defaultValue(value: Bindable<NumberInput, 'defaultValue'>) {
    this.write('defaultValue', value);
  }

  /** The name under which the value is submitted. */
  set name(value: Bindable<NumberInput, 'name'>) {
    this.write('name', value);
  }

  /** Keeps the user from using the control, and leaves it out of the form's data. */
  set disabled(value: Bindable<NumberInput, 'disabled'>) {
    this.write('disabled', value);
  }

  /** Keeps the user from changing the value. */
  set readonly(value: Bindable<NumberInput, 'readonly'>) {
    this.write('readonly', value);
  }

  /** Makes the control invalid while it has no value. */
  set required(value: Bindable<NumberInput, 'required'>) {
    this.write('required', value);
  }

  /** What the browser may fill the control with, as on `<input>`. With `off`, Back does not refill it. */
  set autocomplete(value: Bindable<NumberInput, 'autocomplete'>) {
    this.write('autocomplete', value);
  }

  /** A message to show at once, such as a server's. It does not make the control invalid. */
  set error(value: Bindable<NumberInput, 'error'>) {
    this.write('error', value);
  }

  /** The native spelling of `readonly`. */
  set readOnly(value: Bindable<NumberInput, 'readOnly'>) {
    this.write('readOnly', value);
  }
}
