import { parseJson } from '../../../src/element/prop-type.js';
import { follow } from '../../../src/signals/foreign.js';
import { isDate } from '../../../src/signals/is-date.js';
import { readField } from '../data/field-path.js';
import { fold } from '../data/fold.js';
import { toText } from '../data/to-text.js';

export interface Option {
  value: unknown;
  label: string;
  /** The heading of its group, or an empty string. */
  group: string;
  disabled: boolean;
  /** The label normalized for searching, which is computed on first use. */
  folded?: string;
}

/** The names of the fields from which an item's option is read. */
interface OptionFields {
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

/** A value as a list of values. Text is read as JSON if it is an array in that form. */
export function toList(value: unknown): unknown[] {
  const parsed = typeof value === 'string' ? parseJson(value) : value;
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
  };
}

function optionOfElement(element: HTMLOptionElement): Option {
  const group = element.closest('optgroup');
  return {
    value: element.value,
    label: element.label || element.text,
    group: group?.label ?? '',
    disabled: element.disabled || !!group?.disabled,
  };
}

/** The options of a control: its `<option>` children that are not hidden, and then its `options`. */
export function optionsOf(host: Element & OptionFields & { options: readonly unknown[] | null }): Option[] {
  return [
    ...[...host.querySelectorAll('option')].filter((child) => !child.hidden).map(optionOfElement),
    ...(host.options ?? []).map((item) => optionOfItem(item, host)),
  ];
}

/** Calls `changed` after the `<option>` children change, saying whether a `selected` attribute was involved. */
export function observeOptions(host: Element, changed: (selectedChanged: boolean) => void): void {
  new MutationObserver((records) => {
    const inside = records.filter(({ type, target }) => type !== 'attributes' || target !== host);
    if (inside.length) changed(inside.some(({ attributeName }) => attributeName === 'selected'));
  }).observe(host, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['value', 'label', 'selected', 'disabled', 'hidden'],
  });
}

/** Brings the members of each group together, where the first of them is. */
function gatherGroups(options: readonly Option[]): Option[] {
  const groups = new Map<unknown, Option[]>();
  for (const option of options) {
    const key = option.group || option;
    const members = groups.get(key);
    if (members) members.push(option);
    else groups.set(key, [option]);
  }
  return [...groups.values()].flat();
}

/** Options in the order shown, which can be looked up by value. */
export class OptionList {
  readonly all: readonly Option[];
  readonly #byKey = new Map<unknown, Option>();

  constructor(options: readonly Option[]) {
    this.all = gatherGroups(options);
    for (const option of this.all) {
      const key = keyOf(option.value);
      if (!this.#byKey.has(key)) this.#byKey.set(key, option);
    }
  }

  find(value: unknown): Option | undefined {
    return this.#byKey.get(keyOf(value));
  }

  /** The options whose label has each word of `query` in it. */
  filter(query: string): readonly Option[] {
    const words = fold(query).split(' ');
    if (!words[0]) return this.all;
    return this.all.filter((option) => {
      option.folded ??= fold(option.label);
      const { folded } = option;
      return words.every((word) => folded.includes(word));
    });
  }
}
