import { toKeyboardCharacters } from './characters.js';

/** How numbers are written, in the terms of `Intl.NumberFormat`. A format's `resolvedOptions()` will do. */
export interface Notation extends Pick<
  Intl.NumberFormatOptions,
  'style' | 'notation' | 'currency' | 'unit' | 'unitDisplay' | 'numberingSystem'
> {
  /** A locale that has passed through `resolveLocale`. */
  locale: string;
}

/** What a notation writes around and between its digits, in keyboard characters. */
export interface Symbols {
  /** A point or a comma. */
  decimal: string;
  /** A point, a comma, an apostrophe or a space. */
  group: string;
  /** The size of all groups but the last: two in India. */
  groupSize: number;
  /** Whether the notation writes a decimal sign of its own, and leaves the point to be used as one too. */
  hasNativeDecimal: boolean;
  /** The separators that a keyboard may not have, each with the one that stands for it. */
  nativeSeparators: Map<string, string>;
  /** The signs, the code and the names of the currency, in lower case. */
  currencies: string[];
  /** The words of the unit, the longest first. They keep their case, which tells `Mb` from `MB`. */
  units: string[];
  /** The power of ten that each abbreviation stands for, in lower case. */
  scales: Map<string, number>;
}

/** A word may depend on the count. These counts bring out the plural forms of the languages. */
const PLURAL_COUNTS = [0, 1, 2, 3, 5, 11, 21, 100, 1.5];

/** `Intl` abbreviates from thousands to hundreds of trillions. */
const LOWEST_SCALE = 3;
const HIGHEST_SCALE = 14;

function textsOf(parts: Intl.NumberFormatPart[], type: Intl.NumberFormatPartTypes): string[] {
  return parts.filter((part) => part.type === type).map((part) => toKeyboardCharacters(part.value));
}

/** Every form of the words of one type that a format writes. */
function wordsOf(locale: string, options: Intl.NumberFormatOptions, type: 'currency' | 'unit'): string[] {
  // A decimal place changes the form too: "1 euro", but "1.0 euros".
  const parts = [0, 1].flatMap((minimumFractionDigits) => {
    const format = new Intl.NumberFormat(locale, { ...options, minimumFractionDigits });
    return PLURAL_COUNTS.flatMap((count) => format.formatToParts(count));
  });
  return [...new Set(textsOf(parts, type))].filter(Boolean);
}

function currenciesOf({ locale, currency = 'USD' }: Notation): string[] {
  const words = [...new Set([locale, 'en'])].flatMap((each) =>
    (['symbol', 'narrowSymbol', 'code', 'name'] as const).flatMap((currencyDisplay) =>
      wordsOf(each, { style: 'currency', currency, currencyDisplay }, 'currency'),
    ),
  );
  return words.map((word) => word.toLowerCase());
}

function unitsOf({ locale, style, unit, unitDisplay }: Notation): string[] {
  if (style !== 'unit') return [];
  return wordsOf(locale, { style, unit, unitDisplay }, 'unit').sort((a, b) => b.length - a.length);
}

function scalesOf(locale: string): Map<string, number> {
  const scales = new Map(Object.entries({ k: 3, m: 6 }));
  // Outside English, a "billion" may be a thousand times more.
  if (/^en\b/.test(locale)) scales.set('b', 9).set('bn', 9).set('t', 12);
  const compact = new Intl.NumberFormat(locale, { notation: 'compact', numberingSystem: 'latn' });
  for (let power = HIGHEST_SCALE; power >= LOWEST_SCALE; power--) {
    // The word may depend on the count.
    for (const count of [1, 2, 5]) {
      const parts = compact.formatToParts(count * 10 ** power);
      const word = textsOf(parts, 'compact').join(' ').toLowerCase();
      const digitCount = textsOf(parts, 'integer').join('').length;
      if (!word || !digitCount) continue;
      for (const form of [word, word.replace(/\.$/, '')]) scales.set(form, power - digitCount + 1);
    }
  }
  return scales;
}

function separatorsOf(
  { locale, style, currency = 'USD' }: Notation,
  numberingSystem: string | undefined,
): Pick<Symbols, 'decimal' | 'group' | 'groupSize'> {
  const parts = new Intl.NumberFormat(locale, {
    // Some locales have other separators for money and percentages.
    style: style === 'unit' ? 'decimal' : style,
    currency,
    numberingSystem,
    minimumFractionDigits: 1,
  }).formatToParts(1e9);
  return {
    decimal: textsOf(parts, 'decimal')[0],
    group: textsOf(parts, 'group')[0] || ' ',
    groupSize: textsOf(parts, 'integer')[1]?.length ?? 3,
  };
}

const isKeyboardDecimal = (sign: string): boolean => /^[.,]$/.test(sign);
const isKeyboardGroup = (sign: string): boolean => /^[.,' ]$/.test(sign);

function collect(notation: Notation): Symbols {
  const latin = separatorsOf(notation, 'latn');
  const native = separatorsOf(notation, notation.numberingSystem);
  // Cape Verde writes the sign of its currency between the digits, where other numbers have a comma.
  const { decimal } = isKeyboardDecimal(latin.decimal)
    ? latin
    : separatorsOf({ locale: notation.locale }, 'latn');
  // The Arabic separators can mean nothing else, so they are read in every locale.
  const nativeSeparators = new Map(Object.entries({ '٫': decimal, '٬': "'" }));
  for (const each of [latin, native]) {
    if (!isKeyboardDecimal(each.decimal)) nativeSeparators.set(each.decimal, decimal);
    if (!isKeyboardGroup(each.group)) nativeSeparators.set(each.group, "'");
  }
  return {
    decimal,
    group: isKeyboardGroup(latin.group) ? latin.group : "'",
    groupSize: Math.min(latin.groupSize, native.groupSize),
    hasNativeDecimal: !isKeyboardDecimal(native.decimal),
    nativeSeparators,
    currencies: currenciesOf(notation),
    units: unitsOf(notation),
    scales: scalesOf(notation.locale),
  };
}

/** Collecting the symbols takes many formats, and each keystroke needs them. */
const known = /* @__PURE__ */ new Map<string, Symbols>();

export function symbolsOf(notation: Notation): Symbols {
  const { locale, style, currency, unit, unitDisplay, numberingSystem } = notation;
  const key = [locale, style, currency, unit, unitDisplay, numberingSystem].join();
  const symbols = known.get(key) ?? collect(notation);
  known.set(key, symbols);
  return symbols;
}
