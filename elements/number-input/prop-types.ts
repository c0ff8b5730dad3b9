import { propType, type PropType } from '../../src/element/prop-type.js';
import { oneOf } from '../../src/element/types.js';
import { keepsDigits } from '../../src/model/numeric/parse.js';

/** A long id is refused, because it would be submitted with other digits. Surplus decimals do no such harm. */
function readNumber(text: string): number | undefined {
  const value = Number(text);
  const size = Math.abs(value);
  return size <= Number.MAX_SAFE_INTEGER || keepsDigits(size, text.toLowerCase()) ? value : undefined;
}

/** A number that passes `test`, or none, which an empty attribute stands for. */
function optionalNumber(expected: string, test: (value: number) => boolean = () => true): PropType {
  return propType(
    expected,
    (value) => value === null || (Number.isFinite(value) && test(value as number)),
    (text) => (/^\s*(any)?\s*$/.test(text) ? null : readNumber(text)),
  );
}

export const NUMBER = optionalNumber('a finite number');
export const STEP = optionalNumber('a number above zero', (step) => step > 0);
export const PRECISION = optionalNumber(
  'a whole number from 0 to 20',
  (n) => Number.isInteger(n) && n >= 0 && n <= 20,
);
export const FORMATS: PropType = oneOf('decimal', 'currency', 'percent', 'compact');
export const CURRENCY: PropType = propType(
  'a currency code such as "EUR"',
  (code) => typeof code === 'string' && /^([a-z]{3})?$/i.test(code),
  (text) => text.trim(),
);
