// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Bindable, DOM_EVENT, type Fired, type Changed, ControlDirective } from '../runtime.js';
import { MaskedInput } from '../../../elements/masked-input/masked-input.js';

/** `<masked-input>`. A text field that puts in the fixed characters of a pattern. Text that does not fit is kept, and is invalid. */
@Directive({
  selector: 'masked-input',
  inputs: [
    'mask',
    'value',
    'unmasked',
    'placeholder',
    'maskIncompleteLabel',
    'maskMismatchLabel',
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
    'valueChange',
    'unmaskedChange',
  ],
})
export class MaskedInputDirective extends ControlDirective<MaskedInput> {
  /** The user has edited the text. */
  protected readonly firesInput: OutputRef<Fired<Event, MaskedInput>> = DOM_EVENT;

  /** The user has finished an edit: by leaving the field, or with Enter. */
  protected readonly firesChange: OutputRef<Fired<Event, MaskedInput>> = DOM_EVENT;

  /** For `[(value)]`. */
  readonly valueChange: OutputRef<Changed<MaskedInput['value']>> = this.changesOf('value', ['input', 'change']);

  /** For `[(unmasked)]`. */
  readonly unmaskedChange: OutputRef<Changed<MaskedInput['unmasked']>> = this.changesOf('unmasked', ['input', 'change']);

  constructor() {
    super({
      tag: 'masked-input',
      elementClass: MaskedInput,
      attributes: {
        mask: 'mask',
        value: 'value',
        unmasked: 'unmasked',
        placeholder: 'placeholder',
        maskIncompleteLabel: 'mask-incomplete-label',
        maskMismatchLabel: 'mask-mismatch-label',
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
   * The pattern: `9` is a digit, `a` a letter and `*` either. Other characters, and any after `\`, are fixed.
   * Without one, any text fits.
   */
  set mask(value: Bindable<MaskedInput, 'mask'>) {
    this.write('mask', value);
  }

  /** The text with its fixed characters, which is what a form submits: `(202) 555-0123`. */
  set value(value: Bindable<MaskedInput, 'value'>) {
    this.write('value', value);
  }

  /** The text without its fixed characters: `2025550123`. */
  set unmasked(value: Bindable<MaskedInput, 'unmasked'>) {
    this.write('unmasked', value);
  }

  /** Shows while the field is empty. */
  set placeholder(value: Bindable<MaskedInput, 'placeholder'>) {
    this.write('placeholder', value);
  }

  /** The message for a text that does not fill the `{mask}`. */
  set maskIncompleteLabel(value: Bindable<MaskedInput, 'maskIncompleteLabel'>) {
    this.write('maskIncompleteLabel', value);
  }

  /** The message for a `{text}` that does not fit the `{mask}`. */
  set maskMismatchLabel(value: Bindable<MaskedInput, 'maskMismatchLabel'>) {
    this.write('maskMismatchLabel', value);
  }

  /** The visible label. */
  set label(value: Bindable<MaskedInput, 'label'>) {
    this.write('label', value);
  }

  /** Help that shows below the control. */
  set hint(value: Bindable<MaskedInput, 'hint'>) {
    this.write('hint', value);
  }

  /** The `type` of the native field that it stands in for. */
  set type(value: Bindable<MaskedInput, 'type'>) {
    this.write('type', value);
  }

  /** The `value` attribute, which a form's reset goes back to. */
  set defaultValue(value: Bindable<MaskedInput, 'defaultValue'>) {
    this.write('defaultValue', value);
  }

  /** The name under which the value is submitted. */
  set name(value: Bindable<MaskedInput, 'name'>) {
    this.write('name', value);
  }

  /** Keeps the user from using the control, and leaves it out of the form's data. */
  set disabled(value: Bindable<MaskedInput, 'disabled'>) {
    this.write('disabled', value);
  }

  /** Keeps the user from changing the value. */
  set readonly(value: Bindable<MaskedInput, 'readonly'>) {
    this.write('readonly', value);
  }

  /** Makes the control invalid while it has no value. */
  set required(value: Bindable<MaskedInput, 'required'>) {
    this.write('required', value);
  }

  /** What the browser may fill the control with, as on `<input>`. With `off`, Back does not refill it. */
  set autocomplete(value: Bindable<MaskedInput, 'autocomplete'>) {
    this.write('autocomplete', value);
  }

  /** A message to show at once, such as a server's. It does not make the control invalid. */
  set error(value: Bindable<MaskedInput, 'error'>) {
    this.write('error', value);
  }

  /** The native spelling of `readonly`. */
  set readOnly(value: Bindable<MaskedInput, 'readOnly'>) {
    this.write('readOnly', value);
  }
}
