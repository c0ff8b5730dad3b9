import { NumberParser } from '@internationalized/number';
import { formatterFor, type Notation } from './format.js';

/** What a notation writes around and between its digits, in simplified form. */
export interface Symbols {
  decimal: string;
  group: string;
  /** The size of all groups but the last: two in India. */
  groupSize: number;
  currencies: string[];
  /** The power of ten that each abbreviation stands for. */
  scales: Map<string, number>;
  /** Reads one digit of any script that the locale may meet. */
  digits: NumberParser;
}

/** Lower-cases the text, and replaces the characters that a keyboard does not have by those that it has. */
export function simplify(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Zs}！-～￠-￦]/gu, (character) => character.normalize('NFKC'))
    .replace(/[−‐‑‒–﹣ー]/g, '-')
    .replace(/[’‘ʼ´`′]/g, "'")
    .replace(/٪/g, '%')
    .toLowerCase()
    .trim();
}

function textOf(parts: Intl.NumberFormatPart[], type: string): string[] {
  return parts.filter((part) => part.type === type).map((part) => simplify(part.value));
}

function scalesOf(locale: string): Map<string, number> {
  const scales = new Map(Object.entries({ k: 3, m: 6 }));
  // Elsewhere a "billion" may be a thousand times more.
  if (/^en\b/.test(locale)) scales.set('b', 9).set('bn', 9).set('t', 12);
  const compact = formatterFor({ locale }, { notation: 'compact', numberingSystem: 'latn' });
  for (let power = 14; power > 2; power--) {
    // The word may depend on the count.
    for (const count of [1, 2, 5]) {
      const parts = compact.formatToParts(count * 10 ** power);
      const word = textOf(parts, 'compact').join(' ');
      const { length } = textOf(parts, 'integer').join('');
      if (word && length)
        for (const form of [word, word.replace(/\.$/, '')]) scales.set(form, power - length + 1);
    }
  }
  return scales;
}

function collect(notation: Notation): Symbols {
  const { locale, currency } = notation;
  const parts = formatterFor(notation, { numberingSystem: 'latn', minimumFractionDigits: 1 }).formatToParts(
    1e9,
  );
  const money: Notation = { locale, currency, format: 'currency' };
  return {
    decimal: textOf(parts, 'decimal')[0],
    group: textOf(parts, 'group')[0] || ' ',
    groupSize: textOf(parts, 'integer')[1]?.length ?? 3,
    currencies: [money, { ...money, locale: 'en' }].flatMap((each) =>
      (['symbol', 'narrowSymbol', 'code'] as const).flatMap((currencyDisplay) =>
        textOf(formatterFor(each, { currencyDisplay }).formatToParts(1), 'currency'),
      ),
    ),
    scales: scalesOf(locale),
    digits: new NumberParser(locale),
  };
}

const known = /* @__PURE__ */ new Map<string, Symbols>();

export function symbolsOf(notation: Notation): Symbols {
  const key = [notation.locale, notation.format, notation.currency].join();
  const symbols = known.get(key) ?? collect(notation);
  known.set(key, symbols);
  return symbols;
}
