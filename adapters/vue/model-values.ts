// What `v-model` shows for a model and writes back to it, by the rules that Vue has for native fields.
import { looseEqual, looseToNumber } from '@vue/shared';
import { toRaw } from 'vue';
import { asChoice, type Control } from './choices.js';

/** What the compiler knows of one `v-model`. */
export interface ModelOptions {
  /** The property. Without one, the element says which holds the user's answer. */
  property?: string;
  /** The property of an element that does not say, or is still to be loaded, if that is not `value`. */
  defaultProperty?: string;
  /** The events after which the property may have changed. */
  events: string[];
  lazy?: boolean;
  trim?: boolean;
  number?: boolean;
}

export interface Binding {
  control: Control;
  property: string;
  model: unknown;
  /** What the template gives the tag. */
  props: Record<string, unknown>;
}

function stateValue({ props }: Binding, checked: boolean): unknown {
  const name = [`${checked}-value`, `${checked}Value`].find((each) => each in props);
  return name ? props[name] : checked;
}

export function applyModifiers(value: unknown, options: ModelOptions): unknown {
  const { trim, number } = options;
  if (Array.isArray(value) && (trim || number)) return value.map((member) => applyModifiers(member, options));
  if (typeof value !== 'string') return value;
  const text = trim ? value.trim() : value;
  return number ? looseToNumber(text) : text;
}

function isChecked(binding: Binding): boolean {
  const { model, control } = binding;
  if (Array.isArray(model)) return model.some((member) => looseEqual(member, control.value));
  if (model instanceof Set) return [...model].some((member) => toRaw(member) === toRaw(control.value));
  return looseEqual(model, stateValue(binding, true));
}

function toggled(binding: Binding): unknown {
  const { model, control } = binding;
  const { value, checked } = control;
  if (!Array.isArray(model) && !(model instanceof Set)) return stateValue(binding, !!checked);
  if (isChecked(binding) === checked) return model;
  if (Array.isArray(model))
    return checked ? [...model, value] : model.filter((each) => !looseEqual(each, value));
  return new Set(checked ? [...model, value] : [...model].filter((each) => toRaw(each) !== toRaw(value)));
}

/** The value that the element's property is to have. */
export function valueToShow(binding: Binding): unknown {
  const { control, property, model } = binding;
  if (property === 'checked') return isChecked(binding);
  return property === 'value' ? asChoice(control, model instanceof Set ? [...model] : model) : model;
}

/** The value that the model is to have, now that the user has changed the element. */
export function valueToWrite(binding: Binding, options: ModelOptions): unknown {
  const { control, property, model } = binding;
  if (property === 'checked') return toggled(binding);
  const value = applyModifiers(control[property], options);
  return model instanceof Set && Array.isArray(value) ? new Set(value) : value;
}
