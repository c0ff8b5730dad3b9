// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Bindable, DOM_EVENT, type Fired, type Changed, ControlDirective } from '../runtime.js';
import { ComboBox } from '../../../elements/combo-box/combo-box.js';

/** `<combo-box>`. A text field that narrows a list of options as the user types, or asks a `source` for them. */
@Directive({
  selector: 'combo-box',
  inputs: [
    'source',
    'debounce',
    'allowCustom',
    'allow-custom',
    'loadingLabel',
    'retryLabel',
    'noMatchesLabel',
    'matchCountLabel',
    'sourceFailedLabel',
    'unmatchedLabel',
    'pendingLabel',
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
  outputs: [
    'firesError: error',
    'firesInput: input',
    'firesChange: change',
    'valueChange',
  ],
})
export class ComboBoxDirective extends ControlDirective<ComboBox> {
  /** The source has failed; `detail.error` says why. It does not bubble. */
  protected readonly firesError: OutputRef<Fired<CustomEvent<{ error: unknown }>, ComboBox>> = DOM_EVENT;

  /** The user has changed the value. */
  protected readonly firesInput: OutputRef<Fired<Event, ComboBox>> = DOM_EVENT;

  /** The user has changed the value; follows `input`. */
  protected readonly firesChange: OutputRef<Fired<Event, ComboBox>> = DOM_EVENT;

  /** For `[(value)]`. */
  readonly valueChange: OutputRef<Changed<ComboBox['value']>> = this.changesOf('value', ['input', 'change']);

  constructor() {
    super({
      tag: 'combo-box',
      elementClass: ComboBox,
      attributes: {
        debounce: 'debounce',
        allowCustom: 'allow-custom',
        loadingLabel: 'loading-label',
        retryLabel: 'retry-label',
        noMatchesLabel: 'no-matches-label',
        matchCountLabel: 'match-count-label',
        sourceFailedLabel: 'source-failed-label',
        unmatchedLabel: 'unmatched-label',
        pendingLabel: 'pending-label',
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
   * Gives the options for what has been typed. Its answer is listed as it is, in place of `options`. Only the
   * latest answer counts.
   */
  set source(value: Bindable<ComboBox, 'source'>) {
    this.write('source', value);
  }

  /**
   * How long typing has to pause before the source is asked, in milliseconds. During a composition it is at least
   * 700.
   */
  set debounce(value: Bindable<ComboBox, 'debounce'>) {
    this.write('debounce', value);
  }

  /** Takes text that matches no option as the value. */
  set allowCustom(value: Bindable<ComboBox, 'allowCustom'>) {
    this.write('allowCustom', value);
  }

  /** Takes text that matches no option as the value. */
  set 'allow-custom'(value: Bindable<ComboBox, 'allowCustom'>) {
    this.write('allowCustom', value);
  }

  /** Shows while the source has yet to answer. */
  set loadingLabel(value: Bindable<ComboBox, 'loadingLabel'>) {
    this.write('loadingLabel', value);
  }

  /** The text of the button that asks the source again. */
  set retryLabel(value: Bindable<ComboBox, 'retryLabel'>) {
    this.write('retryLabel', value);
  }

  /** Shows when no option matches the text. */
  set noMatchesLabel(value: Bindable<ComboBox, 'noMatchesLabel'>) {
    this.write('noMatchesLabel', value);
  }

  /** Tells a screen reader the `{count}` of options listed. */
  set matchCountLabel(value: Bindable<ComboBox, 'matchCountLabel'>) {
    this.write('matchCountLabel', value);
  }

  /** Shows when the source has failed. */
  set sourceFailedLabel(value: Bindable<ComboBox, 'sourceFailedLabel'>) {
    this.write('sourceFailedLabel', value);
  }

  /** The validation message for text that matches no option. */
  set unmatchedLabel(value: Bindable<ComboBox, 'unmatchedLabel'>) {
    this.write('unmatchedLabel', value);
  }

  /** The validation message for text that the source has yet to answer. */
  set pendingLabel(value: Bindable<ComboBox, 'pendingLabel'>) {
    this.write('pendingLabel', value);
  }

  /** The field or dotted path that holds the heading of an option's group. */
  set groupField(value: Bindable<ComboBox, 'groupField'>) {
    this.write('groupField', value);
  }

  /** Shows while nothing is chosen. */
  set placeholder(value: Bindable<ComboBox, 'placeholder'>) {
    this.write('placeholder', value);
  }

  /** Offers a button that takes the choice back. */
  set clearable(value: Bindable<ComboBox, 'clearable'>) {
    this.write('clearable', value);
  }

  /** The accessible name of the clear button. */
  set clearLabel(value: Bindable<ComboBox, 'clearLabel'>) {
    this.write('clearLabel', value);
  }

  /** Shows in the list while there are no options. */
  set emptyLabel(value: Bindable<ComboBox, 'emptyLabel'>) {
    this.write('emptyLabel', value);
  }

  /** The chosen option's value, of any type, or null. The attribute is also what a form's reset goes back to. */
  set value(value: Bindable<ComboBox, 'value'>) {
    this.write('value', value);
  }

  /** The options, as primitives or objects. They follow any `<option>` children. JSON in the attribute. */
  set options(value: Bindable<ComboBox, 'options'>) {
    this.write('options', value);
  }

  /** The field or dotted path that holds an option's text. */
  set labelField(value: Bindable<ComboBox, 'labelField'>) {
    this.write('labelField', value);
  }

  /** The field or dotted path that holds an option's value. An item that lacks it is its own value. */
  set valueField(value: Bindable<ComboBox, 'valueField'>) {
    this.write('valueField', value);
  }

  /** The field or dotted path that says whether an option is disabled. */
  set disabledField(value: Bindable<ComboBox, 'disabledField'>) {
    this.write('disabledField', value);
  }

  /** The validation message while it is `required` and nothing is chosen. */
  set requiredLabel(value: Bindable<ComboBox, 'requiredLabel'>) {
    this.write('requiredLabel', value);
  }

  /** The visible label. */
  set label(value: Bindable<ComboBox, 'label'>) {
    this.write('label', value);
  }

  /** Help that shows below the control. */
  set hint(value: Bindable<ComboBox, 'hint'>) {
    this.write('hint', value);
  }

  /** The `type` of the native field that it stands in for. */
  set type(value: Bindable<ComboBox, 'type'>) {
    this.write('type', value);
  }

  /** The `value` attribute, which a form's reset goes back to. */
  set defaultValue(value: Bindable<ComboBox, 'defaultValue'>) {
    this.write('defaultValue', value);
  }

  /** The name under which the value is submitted. */
  set name(value: Bindable<ComboBox, 'name'>) {
    this.write('name', value);
  }

  /** Keeps the user from using the control, and leaves it out of the form's data. */
  set disabled(value: Bindable<ComboBox, 'disabled'>) {
    this.write('disabled', value);
  }

  /** Keeps the user from changing the value. */
  set readonly(value: Bindable<ComboBox, 'readonly'>) {
    this.write('readonly', value);
  }

  /** Makes the control invalid while it has no value. */
  set required(value: Bindable<ComboBox, 'required'>) {
    this.write('required', value);
  }

  /** What the browser may fill the control with, as on `<input>`. With `off`, Back does not refill it. */
  set autocomplete(value: Bindable<ComboBox, 'autocomplete'>) {
    this.write('autocomplete', value);
  }

  /** A message to show at once, such as a server's. It does not make the control invalid. */
  set error(value: Bindable<ComboBox, 'error'>) {
    this.write('error', value);
  }

  /** The native spelling of `readonly`. */
  set readOnly(value: Bindable<ComboBox, 'readOnly'>) {
    this.write('readOnly', value);
  }
}
