import { isDate } from '../../src/signals/is-date.js';
import { follow, readField, toText } from './field-path.js';

export interface Option {
  value: unknown;
  label: string;
  /** The heading that it stands under, or an empty string. */
  group: string;
  disabled: boolean;
  /** The label as it is searched. It is made on first use. */
  folded?: string;
}

/** The fields of an item that make an option of it. */
export interface OptionFields {
  labelField: string;
  valueField: string;
  groupField: string;
  disabledField: string;
}

/** Letters that people type without their stroke or as two, and that Unicode does not take apart. */
const PLAIN: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ' };

/** Text without its case, accents and spare spaces. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?=\p{M})\p{Diacritic}/gu, '')
    .replace(/[ßæœøłđıς]/g, (letter) => PLAIN[letter])
    .replace(/\s+/g, ' ')
    .trim();
}

/** What a value is matched by: an object by identity, and the rest by text, which is all an attribute can give. */
export function keyOf(value: unknown): unknown {
  if (isDate(value)) return value.toJSON();
  return value && typeof value === 'object' ? value : String(value ?? '');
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

export function optionOfElement(element: HTMLOptionElement): Option {
  const group = element.closest('optgroup');
  return {
    value: element.value,
    label: element.label || element.text,
    group: group?.label ?? '',
    disabled: element.disabled || !!group?.disabled,
  };
}

/** Brings the members of each group together, where the first of them is. */
export function gather(options: readonly Option[]): Option[] {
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
    this.all = gather(options);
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
      const folded = (option.folded ??= fold(option.label));
      return words.every((word) => folded.includes(word));
    });
  }
}
