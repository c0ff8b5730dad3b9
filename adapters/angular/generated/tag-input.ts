// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Bindable, DOM_EVENT, type Fired, type Changed, ControlDirective } from '../runtime.js';
import { TagInput } from '../../../elements/tag-input/tag-input.js';

/** `<tag-input>`. A list of names that the user adds to by typing, and removes from. */
@Directive({
  selector: 'tag-input',
  inputs: [
    'value',
    'placeholder',
    'removeLabel',
    'addedLabel',
    'removedLabel',
    'duplicateLabel',
    'tagBlankLabel',
    'tagRequiredLabel',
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
    'firesAdd: add',
    'firesRemove: remove',
    'firesInput: input',
    'firesChange: change',
    'valueChange',
  ],
})
export class TagInputDirective extends ControlDirective<TagInput> {
  /** The user has added `detail.name`. */
  protected readonly firesAdd: OutputRef<Fired<CustomEvent<{ name: string }>, TagInput>> = DOM_EVENT;

  /** The user has removed `detail.name`. */
  protected readonly firesRemove: OutputRef<Fired<CustomEvent<{ name: string }>, TagInput>> = DOM_EVENT;

  /** The user has changed the names; follows `add` or `remove`. */
  protected readonly firesInput: OutputRef<Fired<Event, TagInput>> = DOM_EVENT;

  /** The user has changed the names; follows `input`. */
  protected readonly firesChange: OutputRef<Fired<Event, TagInput>> = DOM_EVENT;

  /** For `[(value)]`. */
  readonly valueChange: OutputRef<Changed<TagInput['value']>> = this.changesOf('value', ['input', 'change']);

  constructor() {
    super({
      tag: 'tag-input',
      elementClass: TagInput,
      attributes: {
        value: 'value',
        placeholder: 'placeholder',
        removeLabel: 'remove-label',
        addedLabel: 'added-label',
        removedLabel: 'removed-label',
        duplicateLabel: 'duplicate-label',
        tagBlankLabel: 'tag-blank-label',
        tagRequiredLabel: 'tag-required-label',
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
   * The names. The attribute, JSON or comma-separated, is also what a form's reset goes back to. Each change
   * writes a new array, to a linked observable array too.
   */
  set value(value: Bindable<TagInput, 'value'>) {
    this.write('value', value);
  }

  /** Shows while there are no names and no text. */
  set placeholder(value: Bindable<TagInput, 'placeholder'>) {
    this.write('placeholder', value);
  }

  /** The accessible name of the button that removes `{name}`. */
  set removeLabel(value: Bindable<TagInput, 'removeLabel'>) {
    this.write('removeLabel', value);
  }

  /** Tells a screen reader that `{name}` was added. */
  set addedLabel(value: Bindable<TagInput, 'addedLabel'>) {
    this.write('addedLabel', value);
  }

  /** Tells a screen reader that `{name}` was removed. */
  set removedLabel(value: Bindable<TagInput, 'removedLabel'>) {
    this.write('removedLabel', value);
  }

  /** The validation message when the typed `{name}` is there already. */
  set duplicateLabel(value: Bindable<TagInput, 'duplicateLabel'>) {
    this.write('duplicateLabel', value);
  }

  /** Tells a screen reader that a blank name was refused. */
  set tagBlankLabel(value: Bindable<TagInput, 'tagBlankLabel'>) {
    this.write('tagBlankLabel', value);
  }

  /** The validation message while it is `required` and has no names. */
  set tagRequiredLabel(value: Bindable<TagInput, 'tagRequiredLabel'>) {
    this.write('tagRequiredLabel', value);
  }

  /** The visible label. */
  set label(value: Bindable<TagInput, 'label'>) {
    this.write('label', value);
  }

  /** Help that shows below the control. */
  set hint(value: Bindable<TagInput, 'hint'>) {
    this.write('hint', value);
  }

  /** The `type` of the native field that it stands in for. */
  set type(value: Bindable<TagInput, 'type'>) {
    this.write('type', value);
  }

  /** The `value` attribute, which a form's reset goes back to. */
  set defaultValue(value: Bindable<TagInput, 'defaultValue'>) {
    this.write('defaultValue', value);
  }

  /** The name under which the value is submitted. */
  set name(value: Bindable<TagInput, 'name'>) {
    this.write('name', value);
  }

  /** Keeps the user from using the control, and leaves it out of the form's data. */
  set disabled(value: Bindable<TagInput, 'disabled'>) {
    this.write('disabled', value);
  }

  /** Keeps the user from changing the value. */
  set readonly(value: Bindable<TagInput, 'readonly'>) {
    this.write('readonly', value);
  }

  /** Makes the control invalid while it has no value. */
  set required(value: Bindable<TagInput, 'required'>) {
    this.write('required', value);
  }

  /** What the browser may fill the control with, as on `<input>`. With `off`, Back does not refill it. */
  set autocomplete(value: Bindable<TagInput, 'autocomplete'>) {
    this.write('autocomplete', value);
  }

  /** A message to show at once, such as a server's. It does not make the control invalid. */
  set error(value: Bindable<TagInput, 'error'>) {
    this.write('error', value);
  }

  /** The native spelling of `readonly`. */
  set readOnly(value: Bindable<TagInput, 'readOnly'>) {
    this.write('readOnly', value);
  }
}
