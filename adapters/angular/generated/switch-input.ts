// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Bindable, DOM_EVENT, type Fired, type Changed, ControlDirective } from '../runtime.js';
import { SwitchInput } from '../../../elements/switch-input/switch-input.js';

/** `<switch-input>`. A switch that turns a setting on or off. */
@Directive({
  selector: 'switch-input',
  inputs: [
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
  outputs: ['firesInput: input', 'firesChange: change', 'checkedChange'],
})
export class SwitchInputDirective extends ControlDirective<SwitchInput> {
  /** The user has toggled it. */
  protected readonly firesInput: OutputRef<Fired<Event, SwitchInput>> = DOM_EVENT;

  /** The user has toggled it; follows `input`. */
  protected readonly firesChange: OutputRef<Fired<Event, SwitchInput>> = DOM_EVENT;

  /** For `[(checked)]`. */
  readonly checkedChange: OutputRef<Changed<SwitchInput['checked']>> = this.changesOf('checked', ['input', 'change']);

  constructor() {
    super({
      tag: 'switch-input',
      elementClass: SwitchInput,
      attributes: {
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

  /** Whether it is on. The attribute is also what a form's reset goes back to. */
  set checked(value: Bindable<SwitchInput, 'checked'>) {
    this.write('checked', value);
  }

  /** What it stands for: submitted as text while it is on, and put in an array as it is by the `checked` binding. */
  set value(value: Bindable<SwitchInput, 'value'>) {
    this.write('value', value);
  }

  /** The message while it is required and off. */
  set toggleRequiredLabel(value: Bindable<SwitchInput, 'toggleRequiredLabel'>) {
    this.write('toggleRequiredLabel', value);
  }

  /** The `checked` attribute, which a form's reset goes back to. */
  set defaultChecked(value: Bindable<SwitchInput, 'defaultChecked'>) {
    this.write('defaultChecked', value);
  }

  /** The visible label. */
  set label(value: Bindable<SwitchInput, 'label'>) {
    this.write('label', value);
  }

  /** Help that shows below the control. */
  set hint(value: Bindable<SwitchInput, 'hint'>) {
    this.write('hint', value);
  }

  /** The `type` of the native field that it stands in for. */
  set type(value: Bindable<SwitchInput, 'type'>) {
    this.write('type', value);
  }

  /** The `value` attribute, which a form's reset goes back to. */
  set defaultValue(value: Bindable<SwitchInput, 'defaultValue'>) {
    this.write('defaultValue', value);
  }

  /** The name under which the value is submitted. */
  set name(value: Bindable<SwitchInput, 'name'>) {
    this.write('name', value);
  }

  /** Keeps the user from using the control, and leaves it out of the form's data. */
  set disabled(value: Bindable<SwitchInput, 'disabled'>) {
    this.write('disabled', value);
  }

  /** Keeps the user from changing the value. */
  set readonly(value: Bindable<SwitchInput, 'readonly'>) {
    this.write('readonly', value);
  }

  /** Makes the control invalid while it has no value. */
  set required(value: Bindable<SwitchInput, 'required'>) {
    this.write('required', value);
  }

  /** What the browser may fill the control with, as on `<input>`. With `off`, Back does not refill it. */
  set autocomplete(value: Bindable<SwitchInput, 'autocomplete'>) {
    this.write('autocomplete', value);
  }

  /** A message to show at once, such as a server's. It does not make the control invalid. */
  set error(value: Bindable<SwitchInput, 'error'>) {
    this.write('error', value);
  }

  /** The native spelling of `readonly`. */
  set readOnly(value: Bindable<SwitchInput, 'readOnly'>) {
    this.write('readOnly', value);
  }
}
