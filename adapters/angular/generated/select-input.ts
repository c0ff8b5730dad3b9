// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Bindable, DOM_EVENT, type Fired, type Changed, ControlDirective } from '../runtime.js';
import { SelectInput } from '../../../elements/select-input/select-input.js';

/** `<select-input>`. A choice of one or several from a list, given as `<option>` children or as `options`. */
@Directive({
  selector: 'select-input',
  inputs: [
    'multiple',
    'selectedIndex',
    'groupField',
    'placeholder',
    'clearable',
    'clearLabel',
    'emptyLabel',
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
export class SelectInputDirective extends ControlDirective<SelectInput> {
  /** The user has changed the value. */
  protected readonly firesInput: OutputRef<Fired<Event, SelectInput>> = DOM_EVENT;

  /** The user has changed the value; follows `input`. */
  protected readonly firesChange: OutputRef<Fired<Event, SelectInput>> = DOM_EVENT;

  /** For `[(value)]`. */
  readonly valueChange: OutputRef<Changed<SelectInput['value']>> = this.changesOf('value', ['input', 'change']);

  constructor() {
    super({
      tag: 'select-input',
      elementClass: SelectInput,
      attributes: {
        multiple: 'multiple',
        groupField: 'group-field',
        placeholder: 'placeholder',
        clearable: 'clearable',
        clearLabel: 'clear-label',
        emptyLabel: 'empty-label',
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

  /**
   * Lets the user choose several options, and makes `value` an array, which is JSON in the attribute. Each is
   * submitted as an entry.
   */
  set multiple(value: Bindable<SelectInput, 'multiple'>) {
    this.write('multiple', value);
  }

  /** The place of the first chosen option among all the options as they were given, or -1. */
  set selectedIndex(value: Bindable<SelectInput, 'selectedIndex'>) {
    this.write('selectedIndex', value);
  }

  /** The field or dotted path that holds the heading of an option's group. */
  set groupField(value: Bindable<SelectInput, 'groupField'>) {
    this.write('groupField', value);
  }

  /** Shows while nothing is chosen. */
  set placeholder(value: Bindable<SelectInput, 'placeholder'>) {
    this.write('placeholder', value);
  }

  /** Offers a button that takes the choice back. */
  set clearable(value: Bindable<SelectInput, 'clearable'>) {
    this.write('clearable', value);
  }

  /** The accessible name of the clear button. */
  set clearLabel(value: Bindable<SelectInput, 'clearLabel'>) {
    this.write('clearLabel', value);
  }

  /** Shows in the list while there are no options. */
  set emptyLabel(value: Bindable<SelectInput, 'emptyLabel'>) {
    this.write('emptyLabel', value);
  }

  /** The chosen option's value, of any type, or null. The attribute is also what a form's reset goes back to. */
  set value(value: Bindable<SelectInput, 'value'>) {
    this.write('value', value);
  }

  /** The options, as primitives or objects. They follow any `<option>` children. JSON in the attribute. */
  set options(value: Bindable<SelectInput, 'options'>) {
    this.write('options', value);
  }

  /** The field or dotted path that holds an option's text. */
  set labelField(value: Bindable<SelectInput, 'labelField'>) {
    this.write('labelField', value);
  }

  /** The field or dotted path that holds an option's value. An item that lacks it is its own value. */
  set valueField(value: Bindable<SelectInput, 'valueField'>) {
    this.write('valueField', value);
  }

  /** The field or dotted path that says whether an option is disabled. */
  set disabledField(value: Bindable<SelectInput, 'disabledField'>) {
    this.write('disabledField', value);
  }

  /** The validation message while it is `required` and nothing is chosen. */
  set requiredLabel(value: Bindable<SelectInput, 'requiredLabel'>) {
    this.write('requiredLabel', value);
  }

  /** The visible label. */
  set label(value: Bindable<SelectInput, 'label'>) {
    this.write('label', value);
  }

  /** Help that shows below the control. */
  set hint(value: Bindable<SelectInput, 'hint'>) {
    this.write('hint', value);
  }

  /** The `type` of the native field that it stands in for. */
  set type(value: Bindable<SelectInput, 'type'>) {
    this.write('type', value);
  }

  /** The `value` attribute, which a form's reset goes back to. */
  set defaultValue(value: Bindable<SelectInput, 'defaultValue'>) {
    this.write('defaultValue', value);
  }

  /** The name under which the value is submitted. */
  set name(value: Bindable<SelectInput, 'name'>) {
    this.write('name', value);
  }

  /** Keeps the user from using the control, and leaves it out of the form's data. */
  set disabled(value: Bindable<SelectInput, 'disabled'>) {
    this.write('disabled', value);
  }

  /** Keeps the user from changing the value. */
  set readonly(value: Bindable<SelectInput, 'readonly'>) {
    this.write('readonly', value);
  }

  /** Makes the control invalid while it has no value. */
  set required(value: Bindable<SelectInput, 'required'>) {
    this.write('required', value);
  }

  /** What the browser may fill the control with, as on `<input>`. With `off`, Back does not refill it. */
  set autocomplete(value: Bindable<SelectInput, 'autocomplete'>) {
    this.write('autocomplete', value);
  }

  /** A message to show at once, such as a server's. It does not make the control invalid. */
  set error(value: Bindable<SelectInput, 'error'>) {
    this.write('error', value);
  }

  /** The native spelling of `readonly`. */
  set readOnly(value: Bindable<SelectInput, 'readOnly'>) {
    this.write('readOnly', value);
  }
}
