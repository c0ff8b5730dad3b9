import { isObservable, unwrap } from '../../signals/checks.js';
import type { ReadonlyObservable } from '../../signals/types.js';
import { getValue, plainParams, rules } from './rules.js';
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
const locales = new Map<string, Messages>([['en-us', Object.fromEntries(english)]]);
let currentLocale = 'en-us';

/** Replaces the default messages of the rules that it names. */
export function localize(messages: Messages): void {
  for (const [name, message] of Object.entries(messages))
    if (Object.hasOwn(rules, name)) (rules[name] as Rule).message = message;
}

export function defineLocale(name: string, messages?: Messages): Messages | null {
  if (!name || !messages) return null;
  locales.set(name.toLowerCase(), messages);
  return messages;
}

/** Switches to a defined locale, if one is named, and returns the current one. */
export function locale(name?: string): string {
  if (!name) return currentLocale;
  const key = name.toLowerCase();
  const messages = locales.get(key);
  if (!messages) throw new Error(`Localization ${key} has not been loaded.`);
  localize(messages);
  return (currentLocale = key);
}
