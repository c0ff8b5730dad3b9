/** Whether `text` is an integer that would come back with other digits if it were held as a number. */
export function isRounded(text: string): boolean {
  const [, digits] = /^[+-]?0*([1-9]\d{15,})(?:\.0*)?$/.exec(text.trim()) ?? [];
  if (!digits) return false;
  const kept = Number(digits)
    .toExponential()
    .replace(/\.|e.*/g, '');
  return kept.padEnd(digits.length, '0') !== digits;
}
