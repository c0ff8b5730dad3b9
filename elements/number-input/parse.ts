import type { Notation } from './format.js';
import { simplify, symbolsOf, type Symbols } from './symbols.js';

/** Why a text gives no number. */
export type Cause = 'unreadable' | 'ambiguous' | 'currency' | 'digits';

/** What stands before the digits, the digits with their separators, an exponent, and what follows. */
const SHAPE = /^(\D*)(\d(?:[\d.,' ]*\d)?)(?:e([+-]?\d+))?(\D*)$/;

/** The orders in which signs may stand around the number `n`. */
const SIGNS = /^(\+?n|-n|n-|\(n\))$/;

/** Splits what stands beside the digits into known words and single characters. */
function tokenize(text: string, { currencies, scales }: Symbols): string[] {
  const words = [...currencies, ...scales.keys()].sort((a, b) => b.length - a.length);
  const tokens = [];
  while ((text = text.trimStart())) {
    const token = words.find((word) => text.startsWith(word)) ?? text[0];
    tokens.push(token);
    text = text.slice(token.length);
  }
  return tokens;
}

/**
 * The digits with a point for a decimal sign, or nothing if a separator is out of place. `NumberParser` cannot
 * decide this: it drops group signs wherever they are, and so reads "1,5" as fifteen.
 */
function ungroup(body: string, { decimal, group, groupSize }: Symbols): string | undefined {
  // A point or comma that has no use in the locale is a decimal sign, unless it could be a foreign group sign.
  const foreign = !body.includes(decimal) && !/[.,]/.test(group) && !/^[1-9]\d{0,2}[.,]\d{3}$/.test(body);
  const [whole, fraction = '', extra] = body.split(foreign ? /[.,]/ : decimal);
  const groups = RegExp(`^(\\d*|[1-9]\\d{0,2}([${group}' ])((\\d{3}\\2)*|(\\d{${groupSize}}\\2)*)\\d{3})$`);
  if (extra !== undefined || !groups.test(whole) || !/^(\d{3} )*\d*$/.test(fraction)) return undefined;
  return `${whole.replace(/\D/g, '')}.${fraction.replaceAll(' ', '')}`;
}

function significant(digits: string): string {
  return digits.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '');
}

/** Scales in the text, where it adds no rounding error. */
function toNumber(digits: string, power: number): number | Cause {
  const value = Number(`${digits}e${power}`);
  const exact = significant(String(value)) === significant(digits);
  return exact || (value > 0 && value <= Number.MAX_SAFE_INTEGER) ? value : 'digits';
}

/** Reads what a person has typed or pasted: a number, `null` for a blank, or the reason why it is neither. */
export function parseNumber(given: string, notation: Notation): number | null | Cause {
  const symbols = symbolsOf(notation);
  const text = simplify(given)
    .replace(/(?!\d)[\p{Nd}〇一二三四五六七八九]/gu, (digit) => String(symbols.digits.parse(digit)))
    .replaceAll('٫', symbols.decimal)
    .replaceAll('٬', "'");
  if (!text) return null;
  const match = SHAPE.exec(text);
  if (!match) return 'unreadable';

  const [, prefix, middle, exponent = 0, suffix] = match;
  const before = tokenize(prefix, symbols);
  const after = tokenize(suffix, symbols);
  let body = middle;
  if (/^[.,]$/.test(before.at(-1) ?? '') && !prefix.endsWith(' ')) body = `${before.pop()}${body}`;
  if (/^[.,]/.test(suffix)) body = `${body}${after.shift()}`;

  const money: string[] = [];
  const powers: number[] = [];
  let signs = '';
  for (const [index, token] of [...before, 'n', ...after].entries()) {
    const scale = symbols.scales.get(token);
    if (index === before.length) signs += token;
    else if (token === '%') powers.push(-2);
    else if (symbols.currencies.includes(token) || /\p{Sc}/u.test(token)) money.push(token);
    else if (index > before.length && scale) powers.push(scale);
    else signs += token;
  }
  // A cent is a hundredth of what the field counts in.
  if (!SIGNS.test(signs) || money.length > 1 || powers.length > 1 || money[0] === '¢') return 'unreadable';
  if (money.length && (notation.format === 'percent' || powers[0] < 0)) return 'unreadable';
  if (notation.currency && money.some((sign) => !symbols.currencies.includes(sign))) return 'currency';

  const digits = ungroup(body, symbols);
  if (!digits) return 'ambiguous';
  const [power = 0] = powers;
  const value = toNumber(digits, +exponent + power - (notation.format === 'percent' && power >= 0 ? 2 : 0));
  return typeof value === 'number' && /[-(]/.test(signs) ? 0 - value : value;
}
