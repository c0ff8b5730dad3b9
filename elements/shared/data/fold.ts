/** Letters that Unicode does not decompose, and what people type for them. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
};

/** Normalizes text for searching, by removing case, accents and extra spaces. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?=\p{M})\p{Diacritic}/gu, '')
    .replace(/[ßæœøłđħıς]/g, (letter) => PLAIN_LETTERS[letter])
    .replace(/\s+/g, ' ')
    .trim();
}

/** Normalizes text for telling whether it is the same text: case and extra spaces go, and accents stay. */
export function withoutCase(text: string): string {
  return text.toLowerCase().normalize().replace(/\s+/g, ' ').trim();
}
