// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Bindable, DOM_EVENT, type Fired, type Changed, ControlDirective } from '../runtime.js';
import { RangeInput } from '../../../elements/range-input/range-input.js';

/** `<range-input>`. A slider that picks a number from a range, and shows it. */
@Directive({
  selector: 'range-input',
  inputs: [
    'value',
    'min',
    'max',
    'step',
    'hideValue',
    'hide-value',
    'formatValue',
    'requiredLabel',
    'sliderRangeLabel',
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
export class RangeInputDirective extends ControlDirective<RangeInput> {
  /** The user has moved the thumb. */
  protected readonly firesInput: OutputRef<Fired<Event, RangeInput>> = DOM_EVENT;

  /** The user has let go of the thumb, or has moved it with a key. */
  protected readonly firesChange: OutputRef<Fired<Event, RangeInput>> = DOM_EVENT;

  /** For `[(value)]`. */
  readonly valueChange: OutputRef<Changed<RangeInput['value']>> = this.changesOf('value', ['input', 'change']);

  constructor() {
    super({
      tag: 'range-input',
      elementClass: RangeInput,
      attributes: {
        value: 'value',
        min: 'min',
        max: 'max',
        step: 'step',
        hideValue: 'hide-value',
        requiredLabel: 'required-label',
        sliderRangeLabel: 'slider-range-label',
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
   * The number, which is never clamped or rounded unless the user moves the thumb. Until it is set, it is the
   * middle of the range, or null if it is required.
   */
  set value(value: Bindable<RangeInput, 'value'>) {
    this.write('value', value);
  }

  /** The lowest value. */
  set min(value: Bindable<RangeInput, 'min'>) {
    this.write('min', value);
  }

  /** The highest value. */
  set max(value: Bindable<RangeInput, 'max'>) {
    this.write('max', value);
  }

  /** The distance between values, counted from `min`. */
  set step(value: Bindable<RangeInput, 'step'>) {
    this.write('step', value);
  }

  /** Leaves out the text beside the slider. */
  set hideValue(value: Bindable<RangeInput, 'hideValue'>) {
    this.write('hideValue', value);
  }

  /** Leaves out the text beside the slider. */
  set 'hide-value'(value: Bindable<RangeInput, 'hideValue'>) {
    this.write('hideValue', value);
  }

  /** Turns a value into the text that is shown and announced. */
  set formatValue(value: Bindable<RangeInput, 'formatValue'>) {
    this.write('formatValue', value);
  }

  /** The message while it is required and has no value. */
  set requiredLabel(value: Bindable<RangeInput, 'requiredLabel'>) {
    this.write('requiredLabel', value);
  }

  /** The message for a value outside `{min}` to `{max}`. */
  set sliderRangeLabel(value: Bindable<RangeInput, 'sliderRangeLabel'>) {
    this.write('sliderRangeLabel', value);
  }

  /** The native spelling of `value`. It is NaN while there is none. */
  set valueAsNumber(value: Bindable<RangeInput, 'valueAsNumber'>) {
    this.write('valueAsNumber', value);
  }

  /** The visible label. */
  set label(value: Bindable<RangeInput, 'label'>) {
    this.write('label', value);
  }

  /** Help that shows below the control. */
  set hint(value: Bindable<RangeInput, 'hint'>) {
    this.write('hint', value);
  }

  /** The `type` of the native field that it stands in for. */
  set type(value: Bindable<RangeInput, 'type'>) {
    this.write('type', value);
  }

  /** The `value` attribute, which a form's reset goes back to. */
  set defaultValue(value: Bindable<RangeInput, 'defaultValue'>) {
    this.write('defaultValue', value);
  }

  /** The name under which the value is submitted. */
  set name(value: Bindable<RangeInput, 'name'>) {
    this.write('name', value);
  }

  /** Keeps the user from using the control, and leaves it out of the form's data. */
  set disabled(value: Bindable<RangeInput, 'disabled'>) {
    this.write('disabled', value);
  }

  /** Keeps the user from changing the value. */
  set readonly(value: Bindable<RangeInput, 'readonly'>) {
    this.write('readonly', value);
  }

  /** Makes the control invalid while it has no value. */
  set required(value: Bindable<RangeInput, 'required'>) {
    this.write('required', value);
  }

  /** What the browser may fill the control with, as on `<input>`. With `off`, Back does not refill it. */
  set autocomplete(value: Bindable<RangeInput, 'autocomplete'>) {
    this.write('autocomplete', value);
  }

  /** A message to show at once, such as a server's. It does not make the control invalid. */
  set error(value: Bindable<RangeInput, 'error'>) {
    this.write('error', value);
  }

  /** The native spelling of `readonly`. */
  set readOnly(value: Bindable<RangeInput, 'readOnly'>) {
    this.write('readOnly', value);
  }
}
