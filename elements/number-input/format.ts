import { NumberFormatter } from '@internationalized/number';

export type NumberInputFormat = 'decimal' | 'currency' | 'percent' | 'compact';

/** How numbers are written. */
export interface Notation {
  locale: string;
  format?: NumberInputFormat | null;
  currency?: string | null;
  precision?: number | null;
}

/** The most significant digits that `Intl` accepts, which is more than any number has. */
const ALL_DIGITS = 21;

/** A formatter for the notation's locale and style. The library keeps the costly part for the next call. */
function formatterFor(
  { locale, format, currency }: Notation,
  options?: Intl.NumberFormatOptions,
): NumberFormatter {
  return new NumberFormatter(locale, {
    ...(format === 'currency' && { style: format, currency: currency || 'USD' }),
    ...(format === 'percent' && { style: format }),
    ...options,
  });
}

function digitOptions({ format, precision }: Notation): Intl.NumberFormatOptions {
  if (format === 'compact') return { notation: format, maximumFractionDigits: precision ?? 2 };
  if (precision != null) return { minimumFractionDigits: precision, maximumFractionDigits: precision };
  if (format === 'currency') return {};
  // Fifteen digits hide the noise in 0.1 + 0.2, and a longer whole number keeps all of its own.
  return { maximumSignificantDigits: 15, maximumFractionDigits: 0, roundingPriority: 'morePrecision' };
}

/** The number as it shows at rest. */
export function formatNumber(value: number, notation: Notation): string {
  return formatterFor(notation, { ...digitOptions(notation), signDisplay: 'negative' }).format(value);
}

/** The number with its symbol and groups, but never rounded: a limit, as a message names it. */
export function formatInFull(value: number, notation: Notation): string {
  return formatterFor(notation, { maximumSignificantDigits: ALL_DIGITS }).format(value);
}

/** The number as it is edited: every digit, with no symbol and no groups. */
export function formatForEditing(value: number, notation: Notation): string {
  const digits = formatterFor(notation, { maximumSignificantDigits: ALL_DIGITS })
    .formatToParts(value)
    .filter(({ type }) => type === 'integer' || type === 'decimal' || type === 'fraction');
  return (value < 0 ? '-' : '') + digits.map((part) => part.value).join('');
}
