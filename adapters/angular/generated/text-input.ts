// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Bindable, DOM_EVENT, type Fired, type Changed, ControlDirective } from '../runtime.js';
import { TextInput } from '../../../elements/text-input/text-input.js';

/** `<text-input>`. A text field of one line or several, with a label, a hint and an inline validation message. */
@Directive({
  selector: 'text-input',
  inputs: [
    'value',
    'type',
    'multiline',
    'rows',
    'clearable',
    'clearLabel',
    'placeholder',
    'pattern',
    'minlength',
    'maxlength',
    'multiple',
    'minLength',
    'maxLength',
    'selectionStart',
    'selectionEnd',
    'selectionDirection',
    'label',
    'hint',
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
    'firesSelect: select',
    'valueChange',
  ],
})
export class TextInputDirective extends ControlDirective<TextInput> {
  /** The user has edited the text. */
  protected readonly firesInput: OutputRef<Fired<Event, TextInput>> = DOM_EVENT;

  /** The user has finished an edit: by leaving the field, with Enter, or with the clear button. */
  protected readonly firesChange: OutputRef<Fired<Event, TextInput>> = DOM_EVENT;

  /** Text has been selected. */
  protected readonly firesSelect: OutputRef<Fired<Event, TextInput>> = DOM_EVENT;

  /** For `[(value)]`. */
  readonly valueChange: OutputRef<Changed<TextInput['value']>> = this.changesOf('value', ['input', 'change']);

  constructor() {
    super({
      tag: 'text-input',
      elementClass: TextInput,
      attributes: {
        value: 'value',
        type: 'type',
        multiline: 'multiline',
        rows: 'rows',
        clearable: 'clearable',
        clearLabel: 'clear-label',
        placeholder: 'placeholder',
        pattern: 'pattern',
        minlength: 'minlength',
        maxlength: 'maxlength',
        multiple: 'multiple',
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

  /** The text; `null` and `undefined` empty it. The attribute is also what a form's reset goes back to. */
  set value(value: Bindable<TextInput, 'value'>) {
    this.write('value', value);
  }

  /** The kind of text. */
  set type(value: Bindable<TextInput, 'type'>) {
    this.write('type', value);
  }

  /** Takes several lines, as a `<textarea>`, to which `type` and `pattern` do not apply. */
  set multiline(value: Bindable<TextInput, 'multiline'>) {
    this.write('multiline', value);
  }

  /** The height of a multiline field, in lines. */
  set rows(value: Bindable<TextInput, 'rows'>) {
    this.write('rows', value);
  }

  /** Offers a button that empties the field, while there is text to edit. It is not a tab stop. */
  set clearable(value: Bindable<TextInput, 'clearable'>) {
    this.write('clearable', value);
  }

  /** The accessible name of the clear button. */
  set clearLabel(value: Bindable<TextInput, 'clearLabel'>) {
    this.write('clearLabel', value);
  }

  /** Shows while the field is empty. */
  set placeholder(value: Bindable<TextInput, 'placeholder'>) {
    this.write('placeholder', value);
  }

  /** A regular expression for a single line. Text must match the whole line; a `RegExp` is tested as it is. */
  set pattern(value: Bindable<TextInput, 'pattern'>) {
    this.write('pattern', value);
  }

  /** The fewest characters that the user may enter. */
  set minlength(value: Bindable<TextInput, 'minlength'>) {
    this.write('minlength', value);
  }

  /** The most characters that the user may enter. */
  set maxlength(value: Bindable<TextInput, 'maxlength'>) {
    this.write('maxlength', value);
  }

  /** Lets `type="email"` take several addresses, separated by commas. */
  set multiple(value: Bindable<TextInput, 'multiple'>) {
    this.write('multiple', value);
  }

  /** The native spelling of `minlength`. It is -1 while there is none. */
  set minLength(value: Bindable<TextInput, 'minLength'>) {
    this.write('minLength', value);
  }

  /** The native spelling of `maxlength`. It is -1 while there is none. */
  set maxLength(value: Bindable<TextInput, 'maxLength'>) {
    this.write('maxLength', value);
  }

  /** Where the selection starts. */
  set selectionStart(value: Bindable<TextInput, 'selectionStart'>) {
    this.write('selectionStart', value);
  }

  /** Where the selection ends. */
  set selectionEnd(value: Bindable<TextInput, 'selectionEnd'>) {
    this.write('selectionEnd', value);
  }

  /** Which way the selection was made. */
  set selectionDirection(value: Bindable<TextInput, 'selectionDirection'>) {
    this.write('selectionDirection', value);
  }

  /** The visible label. */
  set label(value: Bindable<TextInput, 'label'>) {
    this.write('label', value);
  }

  /** Help that shows below the control. */
  set hint(value: Bindable<TextInput, 'hint'>) {
    this.write('hint', value);
  }

  /** The `value` attribute, which a form's reset goes back to. */
  set defaultValue(value: Bindable<TextInput, 'defaultValue'>) {
    this.write('defaultValue', value);
  }

  /** The name under which the value is submitted. */
  set name(value: Bindable<TextInput, 'name'>) {
    this.write('name', value);
  }

  /** Keeps the user from using the control, and leaves it out of the form's data. */
  set disabled(value: Bindable<TextInput, 'disabled'>) {
    this.write('disabled', value);
  }

  /** Keeps the user from changing the value. */
  set readonly(value: Bindable<TextInput, 'readonly'>) {
    this.write('readonly', value);
  }

  /** Makes the control invalid while it has no value. */
  set required(value: Bindable<TextInput, 'required'>) {
    this.write('required', value);
  }

  /** What the browser may fill the control with, as on `<input>`. With `off`, Back does not refill it. */
  set autocomplete(value: Bindable<TextInput, 'autocomplete'>) {
    this.write('autocomplete', value);
  }

  /** A message to show at once, such as a server's. It does not make the control invalid. */
  set error(value: Bindable<TextInput, 'error'>) {
    this.write('error', value);
  }

  /** The native spelling of `readonly`. */
  set readOnly(value: Bindable<TextInput, 'readOnly'>) {
    this.write('readOnly', value);
  }
}
