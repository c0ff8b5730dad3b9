// Reads what stands before and after the digits of a number: its sign, a currency, a percent sign, an abbreviation.
import type { Notation, Symbols } from './symbols.js';

/** What the text around the digits does to them. */
export interface Meaning {
  isNegative: boolean;
  /** The power of ten to multiply the digits by. */
  power: number;
  isAbbreviated: boolean;
  hasCurrency: boolean;
}

/** The tokens around the digits, by their kind. */
interface Affixes {
  /** The tokens that are of no other kind, in order, with `NUMBER` in the place of the digits. */
  signs: string;
  currencies: string[];
  /** A power of ten for each percent sign and abbreviation. */
  powers: number[];
}

/** Takes the place of the notation's own unit, which says nothing about the number. It is a private-use character. */
export const UNIT = '\uE000';

const NUMBER = 'n';
/** The orders in which signs may stand around the `NUMBER`. */
const SIGN_ORDERS = /^(\+?n|-n|n-|\(n\))$/;
const PERCENT_POWER = -2;

/** Splits what stands beside the digits into known words and single characters. */
export function tokenize(text: string, { currencies, scales }: Symbols): string[] {
  const words = [...currencies, ...scales.keys()].sort((a, b) => b.length - a.length);
  const tokens = [];
  let rest = text.trimStart();
  while (rest) {
    const token = words.find((word) => rest.startsWith(word)) ?? rest[0];
    tokens.push(token);
    rest = rest.slice(token.length).trimStart();
  }
  return tokens;
}

function classify(before: string[], after: string[], symbols: Symbols): Affixes {
  const affixes: Affixes = { signs: '', currencies: [], powers: [] };
  const add = (token: string, scale?: number): void => {
    if (token === UNIT) return;
    if (token === '%') affixes.powers.push(PERCENT_POWER);
    else if (symbols.currencies.includes(token) || /\p{Sc}/u.test(token)) affixes.currencies.push(token);
    else if (scale) affixes.powers.push(scale);
    else affixes.signs += token;
  };
  for (const token of before) add(token);
  affixes.signs += NUMBER;
  // An abbreviation counts only after the digits.
  for (const token of after) add(token, symbols.scales.get(token));
  return affixes;
}

/** Whether the affixes make sense together, and in a field of this style. */
function areCoherent({ signs, currencies, powers }: Affixes, { style }: Notation): boolean {
  if (!SIGN_ORDERS.test(signs) || currencies.length > 1 || powers.length > 1) return false;
  // In a field of kilometres, the "m" of "5 m" is another unit, and not a million.
  if (style === 'unit') return !currencies.length && !powers.length;
  if (!currencies.length) return true;
  // A cent is a hundredth of what the field counts in.
  return currencies[0] !== '¢' && style !== 'percent' && powers[0] !== PERCENT_POWER;
}

/** What the tokens before and after the digits mean, or why they give no number. */
export function readAffixes(
  before: string[],
  after: string[],
  notation: Notation,
  symbols: Symbols,
): Meaning | 'unreadable' | 'currency' {
  const affixes = classify(before, after, symbols);
  if (!areCoherent(affixes, notation)) return 'unreadable';
  const [currency] = affixes.currencies;
  if (currency && notation.currency && !symbols.currencies.includes(currency)) return 'currency';

  const [written = 0] = affixes.powers;
  if (written === PERCENT_POWER && notation.style === 'currency') return 'currency';
  // In a field for percentages, the percent sign may be left out.
  const implied = notation.style === 'percent' && written !== PERCENT_POWER ? PERCENT_POWER : 0;
  return {
    isNegative: /[-(]/.test(affixes.signs),
    power: written + implied,
    isAbbreviated: written > 0,
    hasCurrency: !!currency,
  };
}
