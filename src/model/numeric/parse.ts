// The one number parser, for the `numeric` extender and for `<number-input>`. It brings the text into keyboard
// characters, cuts it into digits and affixes, reads each of those, and makes the number if no digit is lost.
import { readAffixes, tokenize, UNIT } from './affixes.js';
import { toKeyboardCharacters, toLatinDigits } from './characters.js';
import { isAbbreviationInDoubt, isDashInDoubt, withoutWholeMark } from './marks.js';
import { symbolsOf, type Notation, type Symbols } from './symbols.js';

/**
 * Why a text gives no number: it is none (`unreadable`), a separator is out of place (`ambiguous`), it is no amount
 * in the field's currency (`currency`), or a JavaScript number cannot hold it (`digits`).
 */
export type Cause = 'unreadable' | 'ambiguous' | 'currency' | 'digits';

interface Pieces {
  before: string[];
  /** The digits with their separators. */
  body: string;
  exponent: number;
  after: string[];
}

/** What stands before the digits, the digits with their separators, an exponent, and what follows. */
const SHAPE = /^(\D*)(\d(?:[\d.,' ]*\d)?[.,]?)(?:e([+-]?\d+))?(\D*)$/;

/** A point or a comma that could be a decimal sign as well as the group sign of another locale. */
const ONE_FOREIGN_GROUP = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** The decimals may stand in threes, with spaces between them. */
const FRACTION = /^(\d{3} )*\d*$/;

/** The most digits that `toPrecision` gives. */
const MAX_PRECISION = 100;

function normalize(given: string, { units, nativeSeparators, decimal }: Symbols): string {
  let text = toKeyboardCharacters(given);
  for (const word of units) text = text.replace(word, UNIT);
  text = toLatinDigits(text);
  for (const [native, plain] of nativeSeparators) {
    // Where a currency sign is the decimal sign, as in "12$50", it is that only after a digit.
    const isCurrencySign = /\p{Sc}/u.test(native);
    text = text.replaceAll(isCurrencySign ? RegExp(`(?<=\\d)[${native}]`, 'g') : native, plain);
  }
  return withoutWholeMark(text, decimal);
}

function split(text: string, symbols: Symbols): Pieces | undefined {
  const match = SHAPE.exec(text);
  if (!match) return undefined;
  const [, prefix, digits, exponent = '0', suffix] = match;
  const before = tokenize(prefix, symbols);
  // The point of ".5" belongs to the digits, but that of "Rs.5" is part of a longer token.
  const startsWithSeparator = /^[.,]$/.test(before.at(-1) ?? '') && !prefix.endsWith(' ');
  const body = startsWithSeparator ? `${before.pop()}${digits}` : digits;
  return { before, body, exponent: Number(exponent), after: tokenize(suffix, symbols) };
}

/** Whether the whole part has no separators, or has one kind of them in the right places. */
function isWellGrouped(whole: string, group: string, groupSize: number): boolean {
  const middleGroups = `(\\d{3}\\2)*|(\\d{${groupSize}}\\2)*`;
  return RegExp(`^(\\d*|[1-9]\\d{0,2}([${group}' ])(${middleGroups})\\d{3})$`).test(whole);
}

/**
 * The digits with a point for a decimal sign, or `undefined` if a separator is out of place. Group signs count
 * only in their right places, so that "1,5" is never fifteen.
 */
function ungroup(body: string, symbols: Symbols): string | undefined {
  const { decimal, groupSize } = symbols;
  // Pashto groups Latin digits with points, but a single point is as likely to stand for its own decimal sign.
  const isPointInDoubt = symbols.hasNativeDecimal && /^[\d ]*\.\d*$/.test(body);
  const group = isPointInDoubt ? ' ' : symbols.group;
  // A point or comma that has no use in the locale is a decimal sign, unless it could be a foreign group sign.
  const takesEitherSign = !body.includes(decimal) && !/[.,]/.test(group) && !ONE_FOREIGN_GROUP.test(body);
  const [whole, fraction = '', ...extra] = body.split(takesEitherSign ? /[.,]/ : decimal);
  if (extra.length || !isWellGrouped(whole, group, groupSize) || !FRACTION.test(fraction)) return undefined;
  return `${whole.replace(/\D/g, '')}.${fraction.replaceAll(' ', '')}`;
}

function significantDigits(text: string): string {
  return text.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '');
}

/** Whether `value` has every digit that was typed. */
export function keepsDigits(value: number, typed: string): boolean {
  const digits = significantDigits(typed);
  if (!Number.isFinite(value)) return false;
  if (significantDigits(String(value)) === digits) return true;
  // A server may write 0.1 with all of its digits, as 0.10000000000000001. A long id gets no such allowance,
  // because it would be shown and submitted with other digits.
  if (value > Number.MAX_SAFE_INTEGER || digits.length > MAX_PRECISION) return false;
  return significantDigits(value.toPrecision(digits.length)) === digits;
}

/** Reads what a person has typed or pasted: a number, `null` for a blank, or the reason why it is neither. */
export function parseNumber(given: string, notation: Notation): number | null | Cause {
  if (given.includes(UNIT)) return 'unreadable';
  const symbols = symbolsOf(notation);
  const text = normalize(given, symbols);
  if (!text) return null;
  const pieces = split(text.toLowerCase(), symbols);
  if (!pieces) return 'unreadable';
  const meaning = readAffixes(pieces.before, pieces.after, notation, symbols);
  if (typeof meaning === 'string') return meaning;
  const mayBeUnit = meaning.isAbbreviated && isAbbreviationInDoubt(text, meaning.hasCurrency);
  if (mayBeUnit && notation.notation !== 'compact') return 'unreadable';
  if (meaning.isNegative && isDashInDoubt(given, text, notation)) return 'ambiguous';
  const digits = ungroup(pieces.body, symbols);
  if (!digits) return 'ambiguous';

  // The scaling is done in the text, because multiplying would add a rounding error.
  const value = Number(`${digits}e${pieces.exponent + meaning.power}`);
  if (!keepsDigits(value, digits)) return 'digits';
  // Negating zero would give -0.
  return meaning.isNegative && value !== 0 ? -value : value;
}
