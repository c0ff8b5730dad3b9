// A server may write in another locale than the browser reads in. A user who turns its 1,234 into 1,235 does not mean
// a fraction, so the text is read as it was written.
import type { Notation } from './format.js';
import { parseNumber } from './parse.js';

/** The attribute by which a server says in what locale it wrote the field's text. */
export const SERVER_LOCALE = 'hydrate-locale';

/** The locale in which a server wrote the text of `field`, if that text is not the same number in `notation`. */
export function foreignLocale(field: HTMLInputElement, notation: Notation): string | undefined {
  const locale = field.getAttribute(SERVER_LOCALE);
  const text = field.defaultValue;
  if (!locale || parseNumber(text, { ...notation, locale }) === parseNumber(text, notation)) return undefined;
  return locale;
}
