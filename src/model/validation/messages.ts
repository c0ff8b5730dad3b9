import { isObservable, unwrap } from '../../signals/checks.js';
import type { ReadonlyObservable } from '../../signals/types.js';
import { resolveLocale, toLanguageTag } from '../locale.js';
import { api } from './replaceable.js';
import { getValue, plainParams, ruleNamed, rules } from './rules.js';
import type { Message, Rule } from './types.js';

type Messages = Record<string, Message | undefined>;

/** Fills `{0}`, `{1}`… from `params`, which is one value or an array. */
export function formatMessage(message: Message, params?: unknown, observable?: ReadonlyObservable): string {
  const given = plainParams(params);
  const text: unknown = isObservable(message) ? message() : message;
  if (typeof text === 'function') return text(given, observable);
  const values = [unwrap(given) ?? []].flat();
  return String(text).replace(/{(\d+)}/g, (placeholder, index) =>
    values[index] === undefined ? placeholder : String(getValue(values[index])),
  );
}

const english = Object.entries(rules).map(([name, rule]) => [name, (rule as Rule).message]);
const ENGLISH = 'en-us';
/** The messages by the name that they were defined under, in lower case. */
const locales = new Map<string, Messages>([[ENGLISH, Object.fromEntries(english)]]);
let currentLocale = ENGLISH;

/** Replaces the default messages of the rules that it names. */
export function localize(messages: Messages): void {
  for (const [name, message] of Object.entries(messages ?? {})) {
    const rule = ruleNamed(name) as Rule | undefined;
    if (rule) rule.message = message;
  }
}

export function defineLocale(name: string, messages?: Messages): Messages | null {
  if (!name || typeof name !== 'string' || !messages) return null;
  locales.set(name.toLowerCase(), messages);
  return messages;
}

/** The name of the defined locale that `name` stands for, in whichever way the two spell their language. */
function findDefined(name: unknown): string | undefined {
  if (typeof name === 'string' && locales.has(name.toLowerCase())) return name.toLowerCase();
  const tag = toLanguageTag(name);
  return tag && [...locales.keys()].find((defined) => toLanguageTag(defined) === tag);
}

/**
 * Switches to a defined locale, if one is named, and returns the current one. A name that is no language, such as
 * `C`, stands for the browser's language if that is defined, and otherwise for English.
 */
export function locale(name?: string): string {
  if (!name) return currentLocale;
  const defined = findDefined(name);
  if (!defined && toLanguageTag(name))
    throw new Error(`Localization ${String(name).toLowerCase()} has not been loaded.`);
  currentLocale = defined ?? findDefined(resolveLocale()) ?? ENGLISH;
  api.localize(locales.get(currentLocale) as Messages);
  return currentLocale;
}
