/** Matches text in which `¤` stands for a symbol, `_` for a group sign and `.` for the decimal sign. */
const NUMBER = /^[¤ ]*([+-]?)[¤ ]*([\d_ ]*?)(?:\.(\d*))?(?:e([+-]?\d+))?[¤ ]*$/i;

/** Replaces the characters that a keyboard does not have by those that it has. */
function simplify(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s！-～]/g, (character) => character.normalize('NFKC'))
    .replace(/[−–]/g, '-')
    .replace(/’/g, "'")
    .trim();
}

/**
 * Reads `text` as a number in the locale and style of `format`: `null` if it is blank and `NaN` if it is not one.
 * Group signs count only in their right places, so that "1,5" is never fifteen.
 */
export function parseNumber(text: string, format: Intl.NumberFormat): number | null {
  text = simplify(text);
  if (!text) return null;
  if (text.includes('_')) return NaN;
  const { locale, numberingSystem, style, currency } = format.resolvedOptions();
  // Some locales have other signs for money.
  const sample = new Intl.NumberFormat(locale, {
    numberingSystem,
    currency,
    style: currency ? 'currency' : 'decimal',
    minimumFractionDigits: 1,
  });
  const parts = [...sample.formatToParts(1e9), ...[1, 2, 5].flatMap((count) => format.formatToParts(count))];
  const partsOf = (type: RegExp): string[] =>
    parts.filter((part) => type.test(part.type)).map((part) => simplify(part.value) || ' ');
  const [group] = partsOf(/group/);
  const [decimal] = partsOf(/decimal/);

  for (const symbol of partsOf(/currency|percent|unit/).sort((a, b) => b.length - a.length))
    text = text.replace(symbol, '¤');
  [...(1234567890).toLocaleString('en', { numberingSystem, useGrouping: false })].forEach((digit, index) => {
    text = text.replaceAll(digit, String((index + 1) % 10));
  });
  if (group !== ' ') text = text.replaceAll(group, '_');

  const match = NUMBER.exec(text.replace(decimal, '.').replace(/^\((.*)\)$/, '-$1'));
  if (!match) return NaN;
  const [, sign, whole, fraction = '', exponent = 0] = match;
  // In India, all groups but the last have two digits.
  const groupSize = [...partsOf(/integer/)[1]].length;
  if (!RegExp(`^(\\d*|[1-9]\\d{0,2}([_ ]\\d{${groupSize},3})*[_ ]\\d{3})$`).test(whole)) return NaN;
  // Dividing a percentage by 100 would add rounding errors.
  const shift = +exponent - (style === 'percent' ? 2 : 0);
  const number = Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}e${shift}`);
  return isFinite(number) ? number + 0 : NaN;
}
