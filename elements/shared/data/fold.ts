/** Letters that people type without their stroke or as two, and that Unicode does not take apart. */
const PLAIN: Record<string, string> = {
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

/** Text as it is searched: without its case, accents and spare spaces. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?=\p{M})\p{Diacritic}/gu, '')
    .replace(/[ßæœøłđħıς]/g, (letter) => PLAIN[letter])
    .replace(/\s+/g, ' ')
    .trim();
}
