// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Bindable, DOM_EVENT, type Fired, type Changed, ControlDirective } from '../runtime.js';
import { DateInput } from '../../../elements/date-input/date-input.js';

/** `<date-input>`. A field for a calendar day, with the browser's own picker. Its value is ISO text, which no time zone can shift. */
@Directive({
  selector: 'date-input',
  inputs: [
    'value',
    'min',
    'max',
    'dateYearLabel',
    'dateUnreadableLabel',
    'valueAsDate',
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
export class DateInputDirective extends ControlDirective<DateInput> {
  /** The user has edited the date. */
  protected readonly firesInput: OutputRef<Fired<Event, DateInput>> = DOM_EVENT;

  /** The user has completed or picked a date, or has left the field without one. */
  protected readonly firesChange: OutputRef<Fired<Event, DateInput>> = DOM_EVENT;

  /** For `[(value)]`. */
  readonly valueChange: OutputRef<Changed<DateInput['value']>> = this.changesOf('value', ['input', 'change']);

  constructor() {
    super({
      tag: 'date-input',
      elementClass: DateInput,
      attributes: {
        value: 'value',
        min: 'min',
        max: 'max',
        dateYearLabel: 'date-year-label',
        dateUnreadableLabel: 'date-unreadable-label',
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

  /** The day as `YYYY-MM-DD`, or empty while there is no complete one. It takes a `Date` or an ISO date-time too. */
  set value(value: Bindable<DateInput, 'value'>) {
    this.write('value', value);
  }

  /** The earliest valid day. A value before it is kept, and is invalid. */
  set min(value: Bindable<DateInput, 'min'>) {
    this.write('min', value);
  }

  /** The latest valid day. A value after it is kept, and is invalid. */
  set max(value: Bindable<DateInput, 'max'>) {
    this.write('max', value);
  }

  /** The message for a year that was entered with fewer than four digits. */
  set dateYearLabel(value: Bindable<DateInput, 'dateYearLabel'>) {
    this.write('dateYearLabel', value);
  }

  /** The message for a pasted `{text}` that is no day, or could be more than one. */
  set dateUnreadableLabel(value: Bindable<DateInput, 'dateUnreadableLabel'>) {
    this.write('dateUnreadableLabel', value);
  }

  /** The day as a `Date` at midnight UTC, or `null`, as on `<input>`. */
  set valueAsDate(value: Bindable<DateInput, 'valueAsDate'>) {
    this.write('valueAsDate', value);
  }

  /** The milliseconds from 1970 to the day's midnight in UTC, or `NaN`, as on `<input>`. */
  set valueAsNumber(value: Bindable<DateInput, 'valueAsNumber'>) {
    this.write('valueAsNumber', value);
  }

  /** The visible label. */
  set label(value: Bindable<DateInput, 'label'>) {
    this.write('label', value);
  }

  /** Help that shows below the control. */
  set hint(value: Bindable<DateInput, 'hint'>) {
    this.write('hint', value);
  }

  /** The `type` of the native field that it stands in for. */
  set type(value: Bindable<DateInput, 'type'>) {
    this.write('type', value);
  }

  /** The `value` attribute, which a form's reset goes back to. */
  set defaultValue(value: Bindable<DateInput, 'defaultValue'>) {
    this.write('defaultValue', value);
  }

  /** The name under which the value is submitted. */
  set name(value: Bindable<DateInput, 'name'>) {
    this.write('name', value);
  }

  /** Keeps the user from using the control, and leaves it out of the form's data. */
  set disabled(value: Bindable<DateInput, 'disabled'>) {
    this.write('disabled', value);
  }

  /** Keeps the user from changing the value. */
  set readonly(value: Bindable<DateInput, 'readonly'>) {
    this.write('readonly', value);
  }

  /** Makes the control invalid while it has no value. */
  set required(value: Bindable<DateInput, 'required'>) {
    this.write('required', value);
  }

  /** What the browser may fill the control with, as on `<input>`. With `off`, Back does not refill it. */
  set autocomplete(value: Bindable<DateInput, 'autocomplete'>) {
    this.write('autocomplete', value);
  }

  /** A message to show at once, such as a server's. It does not make the control invalid. */
  set error(value: Bindable<DateInput, 'error'>) {
    this.write('error', value);
  }

  /** The native spelling of `readonly`. */
  set readOnly(value: Bindable<DateInput, 'readOnly'>) {
    this.write('readOnly', value);
  }
}
