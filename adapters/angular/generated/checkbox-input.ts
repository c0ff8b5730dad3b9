// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Bindable, DOM_EVENT, type Fired, type Changed, ControlDirective } from '../runtime.js';
import { CheckboxInput } from '../../../elements/checkbox-input/checkbox-input.js';

/** `<checkbox-input>`. A checkbox that can also show a mixed state. */
@Directive({
  selector: 'checkbox-input',
  inputs: [
    'indeterminate',
    'checked',
    'value',
    'toggleRequiredLabel',
    'defaultChecked',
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
  outputs: [
    'firesInput: input',
    'firesChange: change',
    'checkedChange',
    'indeterminateChange',
  ],
})
export class CheckboxInputDirective extends ControlDirective<CheckboxInput> {
  /** The user has toggled it. */
  protected readonly firesInput: OutputRef<Fired<Event, CheckboxInput>> = DOM_EVENT;

  /** The user has toggled it; follows `input`. */
  protected readonly firesChange: OutputRef<Fired<Event, CheckboxInput>> = DOM_EVENT;

  /** For `[(checked)]`. */
  readonly checkedChange: OutputRef<Changed<CheckboxInput['checked']>> = this.changesOf('checked', ['input', 'change']);

  /** For `[(indeterminate)]`. */
  readonly indeterminateChange: OutputRef<Changed<CheckboxInput['indeterminate']>> = this.changesOf('indeterminate', ['input', 'change']);

  constructor() {
    super({
      tag: 'checkbox-input',
      elementClass: CheckboxInput,
      attributes: {
        indeterminate: 'indeterminate',
        checked: 'checked',
        value: 'value',
        toggleRequiredLabel: 'toggle-required-label',
        label: 'label',
        hint: 'hint',
        name: 'name',
        disabled: 'disabled',
        readonly: 'readonly',
        required: 'required',
        autocomplete: 'autocomplete',
        error: 'error',
      },
      answer: { property: 'checked', events: ['input', 'change'] },
    });
  }

  /**
   * Shows the mixed state, whatever `checked` is, until the user toggles it. It has no effect on what is
   * submitted.
   */
  set indeterminate(value: Bindable<CheckboxInput, 'indeterminate'>) {
    this.write('indeterminate', value);
  }

  /** Whether it is on. The attribute is also what a form's reset goes back to. */
  set checked(value: Bindable<CheckboxInput, 'checked'>) {
    this.write('checked', value);
  }

  /** What it stands for: submitted as text while it is on, and put in an array as it is by the `checked` binding. */
  set value(value: Bindable<CheckboxInput, 'value'>) {
    this.write('value', value);
  }

  /** The message while it is required and off. */
  set toggleRequiredLabel(value: Bindable<CheckboxInput, 'toggleRequiredLabel'>) {
    this.write('toggleRequiredLabel', value);
  }

  /** The `checked` attribute, which a form's reset goes back to. */
  set defaultChecked(value: Bindable<CheckboxInput, 'defaultChecked'>) {
    this.write('defaultChecked', value);
  }

  /** The visible label. */
  set label(value: Bindable<CheckboxInput, 'label'>) {
    this.write('label', value);
  }

  /** Help that shows below the control. */
  set hint(value: Bindable<CheckboxInput, 'hint'>) {
    this.write('hint', value);
  }

  /** The `type` of the native field that it stands in for. */
  set type(value: Bindable<CheckboxInput, 'type'>) {
    this.write('type', value);
  }

  /** The `value` attribute, which a form's reset goes back to. */
  set defaultValue(value: Bindable<CheckboxInput, 'defaultValue'>) {
    this.write('defaultValue', value);
  }

  /** The name under which the value is submitted. */
  set name(value: Bindable<CheckboxInput, 'name'>) {
    this.write('name', value);
  }

  /** Keeps the user from using the control, and leaves it out of the form's data. */
  set disabled(value: Bindable<CheckboxInput, 'disabled'>) {
    this.write('disabled', value);
  }

  /** Keeps the user from changing the value. */
  set readonly(value: Bindable<CheckboxInput, 'readonly'>) {
    this.write('readonly', value);
  }

  /** Makes the control invalid while it has no value. */
  set required(value: Bindable<CheckboxInput, 'required'>) {
    this.write('required', value);
  }

  /** What the browser may fill the control with, as on `<input>`. With `off`, Back does not refill it. */
  set autocomplete(value: Bindable<CheckboxInput, 'autocomplete'>) {
    this.write('autocomplete', value);
  }

  /** A message to show at once, such as a server's. It does not make the control invalid. */
  set error(value: Bindable<CheckboxInput, 'error'>) {
    this.write('error', value);
  }

  /** The native spelling of `readonly`. */
  set readOnly(value: Bindable<CheckboxInput, 'readOnly'>) {
    this.write('readOnly', value);
  }
}
