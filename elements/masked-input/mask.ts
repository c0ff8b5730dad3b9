/** A test for each place that the user fills, and a character for each that is fixed. */
export type Mask = (RegExp | string)[];

/** A text with and without the fixed characters of its mask. */
export interface Masked {
  value: string;
  unmasked: string;
}

const PLACES: Partial<Record<string, RegExp>> = { 9: /\d/, a: /\p{L}/u, '*': /[\p{L}\d]/u };

/** Reads a pattern in which `9`, `a` and `*` are places, unless a backslash comes first. */
export function parseMask(pattern: string): Mask {
  // Split by UTF-16 code unit, because that is what caret positions count.
  return (pattern.match(/\\?[^]/g) ?? []).map((token) => PLACES[token] ?? token.slice(-1));
}

/** Turns the full-width characters of an input method, and Arabic and Persian digits, into plain ones. */
export function toPlain(text: string): string {
  // Both ranges of digits start at a multiple of 16, so the remainder is the digit's value.
  return text
    .replace(/[！-～]/g, (character) => character.normalize('NFKC'))
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16));
}

/**
 * Fills the mask's places from `text`, and leaves out what does not fit, which `readMask` rules out first. `side`
 * says whether the text may hold fixed characters, which matters where one of them is a digit or a letter.
 */
export function applyMask(mask: Mask, text: string, side: keyof Masked): Masked {
  if (!mask.length) return { value: text, unmasked: text };
  let value = '';
  let unmasked = '';
  let index = 0;
  const placeFrom = (start: number): number =>
    mask.findIndex((part, at) => at >= start && part instanceof RegExp);
  for (const character of text.split('')) {
    const plain = toPlain(character);
    const place = placeFrom(index);
    if (place < 0) break;
    if (side === 'value' && (mask[index] === character || mask[index] === plain)) {
      index++;
    } else if ((mask[place] as RegExp).test(plain)) {
      value += mask.slice(value.length, place).join('') + plain;
      unmasked += plain;
      index = place + 1;
    }
  }
  if (unmasked && placeFrom(index) < 0) value += mask.slice(value.length).join('');
  return { value, unmasked };
}

/** How many places `unmasked` leaves empty. */
export function countMissing(mask: Mask, unmasked: string): number {
  return Math.max(mask.filter((part) => part instanceof RegExp).length - unmasked.length, 0);
}

/** The mask as people see it, with a blank for each place. */
export function outlineOf(mask: Mask): string {
  return mask.map((part) => (part instanceof RegExp ? '_' : part)).join('');
}
