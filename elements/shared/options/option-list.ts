import { fold } from '../data/fold.js';
import { spliced } from '../data/spliced.js';
import { keyOf, type Option } from './option-model.js';
import { commonSpelling, likeness, spellsNothing } from './spelling.js';

/** Brings the members of each group together, where the first of them is. */
function gatherGroups(options: Option[]): Option[] {
  if (!options.some(({ group }) => group)) return options;
  const groups = new Map<unknown, Option[]>();
  for (const option of options) {
    const key = option.group || option;
    const members = groups.get(key);
    if (members) members.push(option);
    else groups.set(key, [option]);
  }
  return [...groups.values()].flat();
}

/** What a value is filed under. All the ways to spell it are filed together. */
function headingOf(value: unknown): unknown {
  const key = keyOf(value);
  return typeof key === 'string' ? commonSpelling(key) : key;
}

/** Those of `options` that `value` is another spelling of, unless it could mean several different values. */
function respellings(options: Option[], value: unknown): Option[] {
  const best = options.reduce((most, option) => Math.max(most, likeness(option.value, value)), 1);
  const alike = options.filter((option) => likeness(option.value, value) === best);
  return alike.every((option) => keyOf(option.value) === keyOf(alike[0].value)) ? alike : [];
}

/** Options that can be looked up by value. An edit costs only as much as the options that it adds or removes. */
export class OptionList {
  /** The origin of the option to find when several have the same value. */
  preferred: unknown;
  #given: Option[] = [];
  #shown?: readonly Option[];
  readonly #byHeading = new Map<unknown, Option[]>();
  readonly #headings = new Map<Option, unknown>();

  constructor(options: readonly Option[] = []) {
    this.splice(0, 0, options);
  }

  /** Every option, hidden or not, in the order given. */
  get given(): readonly Option[] {
    return this.#given;
  }

  /** The options to offer, in the order shown. It is a new array after each edit. */
  get all(): readonly Option[] {
    this.#shown ??= gatherGroups(this.#given.filter(({ hidden }) => !hidden));
    return this.#shown;
  }

  has(option: Option): boolean {
    return this.#headings.has(option);
  }

  splice(start: number, count: number, added: readonly Option[]): void {
    this.#unfile(this.#given.slice(start, start + count));
    this.#given = spliced(this.#given, start, count, added);
    for (const option of added) this.#file(option);
    this.#shown = undefined;
  }

  /** The option for `value`: one that has this very value, or else its text, or else another spelling of it. */
  find(value: unknown): Option | undefined {
    const filed = this.#byHeading.get(headingOf(value)) ?? [];
    const key = keyOf(value);
    const sameText = filed.filter((option) => keyOf(option.value) === key);
    if (sameText.length) {
      const identical = sameText.filter((option) => option.value === value);
      return this.#firstOf(identical.length ? identical : sameText);
    }
    if (key !== '' && spellsNothing(value)) return this.find(null);
    return key === '' ? undefined : this.#firstOf(respellings(filed, value));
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

  #firstOf(options: Option[]): Option | undefined {
    if (options.length < 2) return options[0];
    const preferred = options.find(({ origin }) => origin === this.preferred);
    const candidates = new Set(options);
    return preferred ?? this.#given.find((option) => candidates.has(option));
  }

  #file(option: Option): void {
    const heading = headingOf(option.value);
    this.#headings.set(option, heading);
    const filed = this.#byHeading.get(heading);
    if (filed) filed.push(option);
    else this.#byHeading.set(heading, [option]);
  }

  #unfile(options: Option[]): void {
    const headings = new Set(options.map((option) => this.#headings.get(option)));
    for (const option of options) this.#headings.delete(option);
    for (const heading of headings) {
      const kept = this.#byHeading.get(heading)?.filter((option) => this.has(option));
      if (kept?.length) this.#byHeading.set(heading, kept);
      else this.#byHeading.delete(heading);
    }
  }
}
