import { OptionList } from '../shared/options/option-list.js';
import { keyOf, optionOfItem, type Option, type OptionFields } from '../shared/options/option-model.js';
import { spellsNothing } from '../shared/options/spelling.js';
import { Search, type ComboBoxSource } from './search.js';
import { firstMatch, optionNamed } from './typed-text.js';

/** The text that the user has typed, until it is turned into a value. */
export interface Draft {
  text: string;
  /** When the user has finished, the text is `waiting` for the source, or has been `refused`. */
  stage: 'typing' | 'waiting' | 'refused';
  /** Whether it was finished by Enter, which takes the first match. */
  takesFirst?: boolean;
  /** Whether the form has asked for it, so that its message shows although it is not refused. */
  wanted?: boolean;
}

/** What the text in the field would become if the user finished now. */
export type Reading = Option | 'blank' | 'pending' | 'unmatched';

interface Host extends OptionFields {
  readonly value: unknown;
  readonly source: ComboBoxSource | null | undefined;
  readonly allowCustom: boolean;
}

/** An option that is in no list, for custom text or a restored value. */
export function looseOption(value: unknown, label: string): Option {
  return { value, label, group: '', disabled: false };
}

/** Finds the options for a combo box's text and for its value, among its own and those of its source. */
export class Lookup {
  draft?: Draft;
  /** Keeps the label of the value when later options no longer include it. */
  remembered?: Option;
  readonly search: Search;
  readonly #host: Host;
  readonly #ownOptions: () => OptionList;
  #sourceOptions = new OptionList();
  #filtered?: { all: readonly Option[]; query: string; options: readonly Option[] };

  /** `answered` is called after the source has answered or failed. */
  constructor(host: Host, ownOptions: () => OptionList, answered: (error: unknown) => void) {
    this.#host = host;
    this.#ownOptions = ownOptions;
    this.search = new Search((items, error) => {
      this.#sourceOptions = new OptionList(items.map((item) => optionOfItem(item, host)));
      answered(error);
    });
  }

  /** The options to list. */
  get listed(): readonly Option[] {
    if (this.#host.source) return this.#sourceOptions.all;
    const list = this.#ownOptions();
    const { all } = list;
    const query = this.draft?.text ?? '';
    if (this.#filtered?.all !== all || this.#filtered.query !== query) {
      this.#filtered = { all, query, options: list.filter(query) };
    }
    return this.#filtered.options;
  }

  /** The option for the value. A value that has none stands for itself. */
  get chosen(): Option | undefined {
    const host = this.#host;
    const { value } = host;
    const key = keyOf(value);
    if (key === '') return undefined;
    const found = [this.#ownOptions().find(value), this.#sourceOptions.find(value)];
    const exact = [...found, this.remembered].find((option) => option && keyOf(option.value) === key);
    if (exact) {
      this.remembered = exact;
      return exact;
    }
    if (spellsNothing(value) && !host.allowCustom) return undefined;
    const respelled = found.find((option) => option && keyOf(option.value) !== '');
    return respelled ?? { ...optionOfItem(value, host), value };
  }

  get reading(): Reading {
    const { draft, chosen } = this;
    if (!draft) return chosen ?? 'blank';
    const text = draft.text.trim();
    if (!text) return 'blank';
    if (chosen?.label.trim() === text) return chosen;
    const named = optionNamed(text, this.listed);
    if (this.#host.source && !this.search.outcomeOf(draft.text)) {
      // The listed options belong to an earlier query, so only one with this very label may be taken.
      return named?.label === text ? named : 'pending';
    }
    const option = named ?? (draft.takesFirst ? firstMatch(text, this.listed) : undefined);
    if (option) return keyOf(option.value) === '' ? 'blank' : option;
    return this.#host.allowCustom ? looseOption(text, text) : 'unmatched';
  }

  /** Whether the source has failed to answer for the typed text. */
  get hasFailed(): boolean {
    return !!this.draft && this.search.outcomeOf(this.draft.text) === 'failed';
  }

  /** Asks the source about the typed text, after `delay` milliseconds. */
  ask(delay = 0): void {
    const { source } = this.#host;
    if (source) this.search.start(source, this.draft?.text ?? '', delay);
  }

  /** Sees to it that the source is being asked now, if the typed text cannot be read without its answer. */
  hurry(): void {
    const retries = this.hasFailed && !this.#host.allowCustom;
    if (!retries && this.reading !== 'pending') return;
    if (this.search.state === 'loading') this.search.hurry();
    else this.ask();
  }

  forgetSource(): void {
    this.search.reset();
    this.#sourceOptions = new OptionList();
  }
}
