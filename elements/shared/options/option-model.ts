import { parseJson } from '../../../src/element/prop-type.js';
import { follow } from '../../../src/signals/foreign.js';
import { isDate } from '../../../src/signals/is-date.js';
import { readField } from '../data/field-path.js';
import { toText } from '../data/to-text.js';
import { parsePythonList } from './spelling.js';

export interface Option {
  value: unknown;
  label: string;
  /** The heading of its group, or an empty string. */
  group: string;
  disabled: boolean;
  /** A hidden option can be the chosen one, but is not offered. */
  hidden?: boolean;
  /** The item or the element that it was read from. */
  origin?: unknown;
  /** The label normalized for searching, which is computed on first use. */
  folded?: string;
}

/** The names of the fields from which an item's option is read. */
export interface OptionFields {
  labelField: string;
  valueField: string;
  groupField?: string;
  disabledField: string;
}

/**
 * The key by which values are compared. Objects compare by identity, and dates and primitives by their text,
 * because an attribute can only give text.
 */
export function keyOf(value: unknown): unknown {
  if (isDate(value)) return value.toJSON();
  return value && typeof value === 'object' ? value : String(value ?? '');
}

/** A value as a list of values. Text is read as a list if it is one in JSON, or as Python prints it. */
export function toList(value: unknown): unknown[] {
  const parsed = typeof value === 'string' ? (parseJson(value) ?? parsePythonList(value)) : value;
  if (Array.isArray(parsed)) return parsed;
  return keyOf(value) === '' ? [] : [value];
}

export function sameValues(some: readonly unknown[], others: readonly unknown[]): boolean {
  return some.length === others.length && some.every((value, index) => keyOf(value) === keyOf(others[index]));
}

/** What a form submits for an option. An object has no text of its own, so its label stands in. */
export function formText({ value, label }: Option): string {
  const key = keyOf(value);
  return typeof key === 'string' ? key : toText(value) || label;
}

export function optionOfItem(given: unknown, fields: OptionFields): Option {
  const item = follow(given);
  const field = readField(item, fields.valueField);
  const value = field === undefined ? item : field;
  return {
    value,
    label: toText(readField(item, fields.labelField)) || toText(item) || toText(value),
    group: toText(readField(item, fields.groupField)),
    disabled: !!readField(item, fields.disabledField),
    origin: item,
  };
}

/** Whether an option only prompts for a choice: it has no value, and the user cannot pick it. */
export function isPlaceholder({ value, hidden, disabled }: Option): boolean {
  return keyOf(value) === '' && (hidden || disabled);
}
