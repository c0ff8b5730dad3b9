import { parseNumber as parse, type Cause } from '../../src/model/numeric/parse.js';
import type { Notation } from './format.js';

export type { Cause };

/** Gives the element's notation to the parser that it shares with the `numeric` extender. */
export function parseNumber(text: string, { locale, format, currency }: Notation): number | null | Cause {
  const style = format === 'currency' || format === 'percent' ? format : 'decimal';
  const notation = format === 'compact' ? format : 'standard';
  return parse(text, { locale, style, notation, currency: currency || undefined });
}
