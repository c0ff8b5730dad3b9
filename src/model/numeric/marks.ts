// Marks beside the digits that look like a minus sign or an abbreviation, and may mean something else.
import type { Notation } from './symbols.js';

/** Dashes in place of the decimals say that a price is whole: "25,-", "12.–", "25:-", "500/-" and "25,=". */
const NO_DECIMALS = /(?<=\d)[.,:/] ?[-—―=_]+(?=\D*$)/;

/** A dash in place of the whole part, as in "Fr. –.50", stands for zero in much of Europe. */
const NO_WHOLE_PART = /-[.,]\d\d(?!\d)/;

/** A dash of running text. After a number it may end a price or begin a range. */
const TEXT_DASH_AT_END = /\p{Nd}[^\p{Nd}.,:/]*[‒–][^\p{Nd}]*$/u;

/** Abbreviations of some locale that are also units, or a ledger's mark for credit. Any single letter may be a unit. */
const UNIT_LIKE = /\d[., ]*([a-jl-z]|mm|km|mi|tn|cr|м|εκ|χιλ)(?![\p{L}\p{M}])/iu;

/** "5M" is five million. A unit's capital stands after a space, as with the kelvins of "5 K". */
const USUAL_MILLIONS = /\d[.,]?M(?!\p{L})/u;
const SPACED_CAPITAL = /\d[.,]? +[KM](?!\p{L})/u;

/** Replaces the mark of a whole price by a decimal sign, so that "1.200,-" is never read as 1.2. */
export function withoutWholeMark(text: string, decimal: string): string {
  return text.replace(NO_DECIMALS, decimal);
}

/** Whether the dash that makes `text` negative may be no minus sign. `given` still has each dash as it was written. */
export function isDashInDoubt(given: string, text: string, { locale, currency }: Notation): boolean {
  if (NO_WHOLE_PART.test(text)) return !/^en\b/.test(locale) || /[‒–\p{L}]/u.test(given);
  if (!/\d\D*-\D*$/.test(text)) return false;
  // Japanese invoices close an amount with a dash, so that no digit can be added to it.
  const isYen = /^ja\b/.test(locale) || currency?.toUpperCase() === 'JPY' || text.includes('¥');
  return isYen || TEXT_DASH_AT_END.test(given);
}

/** Whether the abbreviation in `text` could as well be a unit or a ledger mark. */
export function isAbbreviationInDoubt(text: string, hasCurrency: boolean): boolean {
  if (SPACED_CAPITAL.test(text)) return !hasCurrency;
  return UNIT_LIKE.test(text) && !USUAL_MILLIONS.test(text);
}
