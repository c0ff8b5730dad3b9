/** The Chinese digits, which Unicode does not count as decimal digits. */
const HAN_DIGITS = '〇一二三四五六七八九';
const FOREIGN_DIGIT = /(?!\d)[\p{Nd}〇一二三四五六七八九]/gu;

/** Replaces the characters that a keyboard does not have by those that it has, and drops invisible ones. */
export function toKeyboardCharacters(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Zs}！-～￠-￦]/gu, (character) => character.normalize('NFKC'))
    .replace(/[−‐‑‒–﹣ー]/g, '-')
    .replace(/[’‘ʼ´`′]/g, "'")
    .replace(/٪/g, '%')
    .trim();
}

function valueOfDigit(digit: string): number {
  if (HAN_DIGITS.includes(digit)) return HAN_DIGITS.indexOf(digit);
  // Unicode lists each script's digits together, from zero to nine, and one such run may follow another.
  const codePoint = digit.codePointAt(0) as number;
  let start = codePoint;
  while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
  return (codePoint - start) % 10;
}

/** Replaces the digits of every script by 0 to 9. */
export function toLatinDigits(text: string): string {
  return text.replace(FOREIGN_DIGIT, (digit) => String(valueOfDigit(digit)));
}
