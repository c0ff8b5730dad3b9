/** A value as it is to appear in a message. */
export function describe(value: unknown): string {
  let text: string | undefined;
  try {
    text = typeof value === 'number' ? String(value) : JSON.stringify(value);
  } catch {
    // Circular, or a bigint.
  }
  text ??= value === undefined ? 'undefined' : `[${typeof value}]`;
  return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}
