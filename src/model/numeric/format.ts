import { unwrap } from '../../signals/checks.js';
import type { MaybeObservable } from '../../signals/types.js';
import { resolveLocale } from '../locale.js';

interface Settings extends Intl.NumberFormatOptions {
  /** How many digits follow the decimal sign. */
  precision?: number | string | null;
  /** The lowest number that can be typed. */
  min?: number | null;
  /** The highest number that can be typed. */
  max?: number | null;
  locale?: string | string[];
}

/** The options of `Intl.NumberFormat` and a few more. Each may be an observable. */
export type NumericOptions = { [Name in keyof Settings]?: MaybeObservable<Settings[Name]> };

/** A format is slow to make, and the rows of a table all want the same few. */
const formats = /* @__PURE__ */ new Map<string, Intl.NumberFormat>();
const MAX_FORMATS = 50;

/** The most decimals that every engine's `Intl` accepts. */
const MAX_PRECISION = 20;

export function formatFor(options: NumericOptions): Intl.NumberFormat {
  const { precision, locale, min, max, ...intl }: Settings = Object.fromEntries(
    Object.entries(options).map(([name, option]) => [name, unwrap(option)]),
  );
  // A precision that is bound to a field arrives as text, and is blank while it is being retyped.
  if (precision != null && precision !== '') {
    const digits = Number(precision);
    if (!Number.isInteger(digits) || digits < 0 || digits > MAX_PRECISION)
      throw new RangeError(
        `numeric: precision must be a whole number from 0 to ${MAX_PRECISION}, got ${precision}.`,
      );
    intl.minimumFractionDigits = digits;
    intl.maximumFractionDigits = digits;
  }
  // Otherwise -0.001 would show as "-0.00".
  intl.signDisplay ??= 'negative';
  const tag = resolveLocale(locale);
  const key = JSON.stringify([tag, intl]);
  const format = formats.get(key) ?? new Intl.NumberFormat(tag, intl);
  if (formats.size > MAX_FORMATS) formats.clear();
  formats.set(key, format);
  return format;
}

/** `value` as text. No number gives no text, and text that is not a number stays as it is. */
export function formatNumber(value: unknown, options: NumericOptions): string {
  const format = formatFor(options);
  // `Intl` takes the digits of a text as they are, where making a number of them first would round a long one.
  if (typeof value === 'string' && value.trim() && isFinite(Number(value)))
    return format.format(value as Intl.StringNumericLiteral);
  if (Number.isNaN(value)) return '';
  return typeof value === 'number' || typeof value === 'bigint' ? format.format(value) : String(value ?? '');
}
