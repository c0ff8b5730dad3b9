/** The place in `text` that has as many digits before it as `index` has in `old`, or the end for the end. */
function samePlace(old: string, index: number, text: string): number {
  if (index === old.length) return text.length;
  const count = old.slice(0, index).match(/\p{Nd}/gu)?.length ?? 0;
  return RegExp(`^(\\P{Nd}*\\p{Nd}){${count}}`, 'u').exec(text)?.[0].length ?? text.length;
}

/** Gives a focused field another spelling of its number, with the same digits selected. */
export function respell(field: HTMLInputElement, text: string): void {
  const { value: old, selectionStart: start, selectionEnd: end } = field;
  field.value = text;
  field.setSelectionRange(samePlace(old, start ?? 0, text), samePlace(old, end ?? 0, text));
}
