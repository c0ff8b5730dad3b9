import { propType } from '../../src/element/prop-type.js';
import { resolveLocale } from '../../src/model/locale.js';

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** The bytes in a size such as `500`, `2MB` or `1.5 GiB`. Each unit is 1,024 of the one before. */
export function parseSize(text: string): number | undefined {
  const [, amount, prefix] =
    /^(\d*\.?\d+)\s*(?:([kmgt])(?:i?b)?|b|bytes?)?$/.exec(text.trim().toLowerCase()) ?? [];
  if (!amount) return undefined;
  const power = prefix ? 'kmgt'.indexOf(prefix) + 1 : 0;
  return Math.floor(Number(amount) * 1024 ** power);
}

export function formatSize(bytes: number, locale?: string): string {
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), UNITS.length - 1);
  return (bytes / 1024 ** power).toLocaleString(resolveLocale(locale), {
    style: 'unit',
    unit: UNITS[power],
    unitDisplay: power ? 'short' : 'long',
    maximumFractionDigits: 1,
  });
}

export const sizeType = /* @__PURE__ */ propType<number>(
  'a number of bytes, or a size such as "2MB"',
  (value) => typeof value === 'number' && value >= 0,
  parseSize,
);
