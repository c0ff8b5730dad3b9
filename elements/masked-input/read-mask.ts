// Decides whether a text fits a mask. No letter or digit is ever left out, and punctuation is left out only where
// the text means the same without it.
import { applyMask, countMissing, toPlain, type Mask, type Masked } from './mask.js';

/** The characters that a text puts in the places of a mask. */
interface Reading {
  unmasked: string;
  /** Whether its groups differ from those of the mask. */
  isRegrouped: boolean;
}

/** One character that a text has to have, and the fixed characters that it need not have before that. */
interface Step {
  wanted: RegExp | string;
  gap: string;
}

const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

/** What people put between groups. */
export const SEPARATOR = /[-()./:,\t ]/;

/** What may stand before the first group, and after the last. A hyphen or a point in front would change a number. */
const OPENING = /[( ]/;
const CLOSING = /[).,; ]/;

function clean(text: string): string {
  return toPlain(text.normalize())
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[\p{Pd}−]/gu, '-');
}

/** The steps of a mask and the gap after them. Fixed letters and digits are steps only if the text has to spell them. */
function stepsOf(mask: Mask, spellsFixed: boolean): { steps: Step[]; end: string } {
  const steps: Step[] = [];
  let gap = '';
  for (const part of mask) {
    const wanted = typeof part === 'string' ? clean(part) : part;
    if (typeof wanted !== 'string' || (spellsFixed && LETTER_OR_DIGIT.test(wanted))) {
      steps.push({ wanted, gap });
      gap = '';
    } else {
      // A plus sign announces a country code, so a text that leaves out the mask's code cannot have one.
      gap = LETTER_OR_DIGIT.test(wanted) ? gap.replace('+', '') + ' ' : gap + wanted;
    }
  }
  return { steps, end: gap };
}

/** Whether each group of the mask is a number of its own, as in a date, a time or an amount. */
export function hasFixedGroups(mask: Mask): boolean {
  const last = mask.findLastIndex((part) => part instanceof RegExp);
  return mask.some((part, at) => at < last && typeof part === 'string' && /[./:,]/.test(part));
}

function fills(wanted: RegExp | string, character: string): boolean {
  return typeof wanted === 'string'
    ? wanted.toLowerCase() === character.toLowerCase()
    : wanted.test(character);
}

function isMadeOf(written: string, fixed: string, free: RegExp): boolean {
  return written.split('').every((character) => fixed.includes(character) || free.test(character));
}

function read(mask: Mask, text: string, spellsFixed: boolean): Reading | undefined {
  const { steps, end } = stepsOf(mask, spellsFixed);
  const keepsGroups = hasFixedGroups(mask);
  // Card and phone numbers are grouped in many ways. A hyphen is a mere space unless the mask has its own.
  const anywhere = steps.some(({ gap }, at) => at && gap.includes('-')) ? / / : /[-() ]/;
  let unmasked = '';
  let written = '';
  let index = 0;
  let isRegrouped = false;
  let hasBreak = false;
  let lacksBreak = false;
  for (const character of text.split('')) {
    if (!LETTER_OR_DIGIT.test(character)) {
      written += character;
      continue;
    }
    const step = steps.at(index);
    if (!step || !fills(step.wanted, character)) return undefined;
    const free = index === 0 ? OPENING : step.gap ? SEPARATOR : anywhere;
    if (!isMadeOf(written, step.gap, free)) return undefined;
    if (index > 0) {
      isRegrouped ||= !!written && !step.gap;
      hasBreak ||= !!written;
      lacksBreak ||= !written && !!step.gap;
    }
    if (step.wanted instanceof RegExp) unmasked += character;
    written = '';
    index++;
  }
  const next = steps.at(index);
  const closing = !next ? CLOSING : index === 0 ? OPENING : next.gap ? SEPARATOR : anywhere;
  if (!isMadeOf(written, next?.gap ?? end, closing)) return undefined;
  // Otherwise 1/2/2027 would be read as 12/20/27.
  const endsGroupEarly = !!written && index > 0 && next?.gap === '';
  if (keepsGroups && (isRegrouped || endsGroupEarly || (hasBreak && lacksBreak))) return undefined;
  return { unmasked, isRegrouped };
}

/** Whether the text is the beginning of what the mask itself writes. */
function isAligned(mask: Mask, text: string): boolean {
  return text.split('').every((character, at) => {
    const part = mask.at(at);
    return part instanceof RegExp ? part.test(character) : part === character;
  });
}

/** Chooses between the readings with and without the mask's fixed letters and digits, such as a country code. */
function choose(mask: Mask, spelled?: Reading, bare?: Reading): Reading | undefined {
  if (!spelled || !bare || spelled.unmasked === bare.unmasked) return spelled ?? bare;
  if (spelled.isRegrouped !== bare.isRegrouped) return spelled.isRegrouped ? bare : spelled;
  // The text is either whole or short of its last digits, and nothing tells which.
  return countMissing(mask, bare.unmasked) === 0 ? undefined : spelled;
}

/** The text in the form of the mask, or `undefined` if it does not fit. It need not fill every place. */
export function readMask(mask: Mask, given: string, side: keyof Masked): Masked | undefined {
  if (!mask.length) return { value: given, unmasked: given };
  const text = clean(given).trim();
  const bare = read(mask, text, false);
  if (side === 'unmasked' && bare) return applyMask(mask, bare.unmasked, 'unmasked');
  if (isAligned(mask, given)) return applyMask(mask, given, 'value');
  const reading = choose(mask, read(mask, text, true), bare);
  return reading && applyMask(mask, reading.unmasked, 'unmasked');
}

/** Both forms of a text that does not fit. A full mask with more after it keeps its bare form, for a longer mask. */
export function keepMisfit(mask: Mask, text: string): Masked {
  const { value, unmasked } = applyMask(mask, text, 'value');
  const surplus = text.slice(value.length);
  const overflows = !countMissing(mask, unmasked) && text.startsWith(value) && /^[\p{L}\d]+$/u.test(surplus);
  return { value: text, unmasked: overflows ? unmasked + surplus : text };
}

/**
 * What `text`, which is in the form of the mask, becomes when `inserted` replaces the range from `start` to `end`.
 * The characters after the range move along. It is `undefined` if they, or the inserted ones, do not fit.
 */
export function spliceMask(
  mask: Mask,
  text: string,
  [start, end]: readonly [number, number],
  inserted: string,
): Masked | undefined {
  const filled = (from: number, to: number): string =>
    text
      .slice(from, to)
      .split('')
      .filter((_, at) => mask[from + at] instanceof RegExp)
      .join('');
  const firstFree = mask.findLastIndex((part, at) => at < start && part instanceof RegExp) + 1;
  const rest = mask.slice(firstFree);
  // An empty mask would take any text.
  const middle = inserted ? rest.length > 0 && readMask(rest, inserted, 'value') : { unmasked: '' };
  if (!middle) return undefined;
  const unmasked = filled(0, start) + middle.unmasked + filled(end, text.length);
  const result = applyMask(mask, unmasked, 'unmasked');
  return result.unmasked === unmasked ? result : undefined;
}
