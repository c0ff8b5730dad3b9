import type { PropDeclarations } from '../../../src/element/declaration.js';
import { Field } from '../form/field.js';

/** A field that offers options, given as `<option>` children or as `options`. */
export abstract class ChoiceField extends Field {
  static override properties: PropDeclarations = {
    options: { type: Array, default: [] },
    labelField: { type: String, default: 'label' },
    valueField: { type: String, default: 'value' },
    disabledField: { type: String, default: 'disabled' },
    requiredLabel: { type: String, default: 'Please make a choice.' },
  };

  /** The options, as primitives or objects. They follow any `<option>` children. */
  declare options: readonly unknown[] | null;

  /** The field or dotted path that holds an option's text. */
  declare labelField: string;

  /** The field or dotted path that holds an option's value. An item that lacks it is its own value. */
  declare valueField: string;

  /** The field or dotted path that says whether an option is disabled. */
  declare disabledField: string;

  /** The validation message while it is `required` and nothing is chosen. */
  declare requiredLabel: string;
}
