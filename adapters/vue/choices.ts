// An element finds an object among its choices by identity. Vue's own fields compare loosely, and Vue may have put a
// proxy around either side, so the adapter looks the choice up and hands the element that very one.
import { looseEqual } from '@vue/shared';
import { toRaw } from 'vue';
import { readField } from '../../elements/shared/data/field-path.js';
import { follow } from '../../src/signals/foreign.js';

/** An element, or on a server the properties that it is given. */
export type Control = Record<string, unknown> & Partial<Pick<Element, 'querySelectorAll'>>;

function arrayIn(given: unknown): readonly unknown[] {
  const value = follow(given);
  return Array.isArray(value) ? value : [];
}

function choicesOf(control: Control): readonly unknown[] {
  const children = [...(control.querySelectorAll?.('option') ?? [])];
  const options = arrayIn(control.options).map((item) => {
    const field = readField(item, (control.valueField as string | undefined) ?? 'value');
    return field === undefined ? item : field;
  });
  return [
    // Vue keeps an option's bound value, of any type, in `_value`.
    ...children.map((child) => ('_value' in child ? child._value : child.value)),
    ...options,
    ...arrayIn(control.items ?? control.rows),
  ];
}

/** The choice that `value` stands for, or with an array the choice for each member. What has none stays as it is. */
export function asChoice(control: Control, value: unknown): unknown {
  // A field with options matches text and numbers by itself.
  if (value == null || (typeof value !== 'object' && 'options' in control)) return value;
  const choices = choicesOf(control);
  const byIdentity = new Map(choices.map((choice) => [toRaw(choice), choice]));
  const find = (member: unknown): unknown =>
    byIdentity.get(toRaw(member)) ?? choices.find((choice) => looseEqual(toRaw(choice), toRaw(member)));
  if (!Array.isArray(value)) return find(value) ?? toRaw(value);
  const isMultiple = control.multiple || control.selection === 'multiple';
  return (isMultiple ? undefined : find(value)) ?? value.map((member) => find(member) ?? toRaw(member));
}
