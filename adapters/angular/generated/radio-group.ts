// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Bindable, DOM_EVENT, type Fired, type Changed, ControlDirective } from '../runtime.js';
import { RadioGroup } from '../../../elements/radio-group/radio-group.js';

/** `<radio-group>`. A choice of one from a few options that are all on show, given as `<option>` children or as `options`. */
@Directive({
  selector: 'radio-group',
  inputs: [
    'orientation',
    'value',
    'options',
    'labelField',
    'valueField',
    'disabledField',
    'requiredLabel',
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
export class RadioGroupDirective extends ControlDirective<RadioGroup> {
  /** The user has chosen another option. */
  protected readonly firesInput: OutputRef<Fired<Event, RadioGroup>> = DOM_EVENT;

  /** The user has chosen another option. */
  protected readonly firesChange: OutputRef<Fired<Event, RadioGroup>> = DOM_EVENT;

  /** For `[(value)]`. */
  readonly valueChange: OutputRef<Changed<RadioGroup['value']>> = this.changesOf('value', ['input', 'change']);

  constructor() {
    super({
      tag: 'radio-group',
      elementClass: RadioGroup,
      attributes: {
        orientation: 'orientation',
        value: 'value',
        options: 'options',
        labelField: 'label-field',
        valueField: 'value-field',
        disabledField: 'disabled-field',
        requiredLabel: 'required-label',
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

  /** Whether the options stand in a column, or in a row that wraps. */
  set orientation(value: Bindable<RadioGroup, 'orientation'>) {
    this.write('orientation', value);
  }

  /** The chosen option's value, of any type, or null. The attribute is also what a form's reset goes back to. */
  set value(value: Bindable<RadioGroup, 'value'>) {
    this.write('value', value);
  }

  /** The options, as primitives or objects. They follow any `<option>` children. JSON in the attribute. */
  set options(value: Bindable<RadioGroup, 'options'>) {
    this.write('options', value);
  }

  /** The field or dotted path that holds an option's text. */
  set labelField(value: Bindable<RadioGroup, 'labelField'>) {
    this.write('labelField', value);
  }

  /** The field or dotted path that holds an option's value. An item that lacks it is its own value. */
  set valueField(value: Bindable<RadioGroup, 'valueField'>) {
    this.write('valueField', value);
  }

  /** The field or dotted path that says whether an option is disabled. */
  set disabledField(value: Bindable<RadioGroup, 'disabledField'>) {
    this.write('disabledField', value);
  }

  /** The validation message while it is `required` and nothing is chosen. */
  set requiredLabel(value: Bindable<RadioGroup, 'requiredLabel'>) {
    this.write('requiredLabel', value);
  }

  /** The visible label. */
  set label(value: Bindable<RadioGroup, 'label'>) {
    this.write('label', value);
  }

  /** Help that shows below the control. */
  set hint(value: Bindable<RadioGroup, 'hint'>) {
    this.write('hint', value);
  }

  /** The `type` of the native field that it stands in for. */
  set type(value: Bindable<RadioGroup, 'type'>) {
    this.write('type', value);
  }

  /** The `value` attribute, which a form's reset goes back to. */
  set defaultValue(value: Bindable<RadioGroup, 'defaultValue'>) {
    this.write('defaultValue', value);
  }

  /** The name under which the value is submitted. */
  set name(value: Bindable<RadioGroup, 'name'>) {
    this.write('name', value);
  }

  /** Keeps the user from using the control, and leaves it out of the form's data. */
  set disabled(value: Bindable<RadioGroup, 'disabled'>) {
    this.write('disabled', value);
  }

  /** Keeps the user from changing the value. */
  set readonly(value: Bindable<RadioGroup, 'readonly'>) {
    this.write('readonly', value);
  }

  /** Makes the control invalid while it has no value. */
  set required(value: Bindable<RadioGroup, 'required'>) {
    this.write('required', value);
  }

  /** What the browser may fill the control with, as on `<input>`. With `off`, Back does not refill it. */
  set autocomplete(value: Bindable<RadioGroup, 'autocomplete'>) {
    this.write('autocomplete', value);
  }

  /** A message to show at once, such as a server's. It does not make the control invalid. */
  set error(value: Bindable<RadioGroup, 'error'>) {
    this.write('error', value);
  }

  /** The native spelling of `readonly`. */
  set readOnly(value: Bindable<RadioGroup, 'readOnly'>) {
    this.write('readOnly', value);
  }
}
