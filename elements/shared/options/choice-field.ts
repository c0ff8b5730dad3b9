import { property } from '../../../src/element/property.js';
import { Field } from '../form/field.js';

/** A field that offers options, given as `<option>` children or as `options`. */
export abstract class ChoiceField extends Field {
  /** The options, as primitives or objects. They follow any `<option>` children. */
  @property({ type: Array, default: [] }) accessor options!: readonly unknown[] | null;

  /** The field or dotted path that holds an option's text. */
  @property({ type: String, default: 'label' }) accessor labelField!: string;

  /** The field or dotted path that holds an option's value. An item that lacks it is its own value. */
  @property({ type: String, default: 'value' }) accessor valueField!: string;

  /** The field or dotted path that says whether an option is disabled. */
  @property({ type: String, default: 'disabled' }) accessor disabledField!: string;

  /** The validation message while it is `required` and nothing is chosen. */
  @property({ type: String, default: 'Please make a choice.' }) accessor requiredLabel!: string;
}
