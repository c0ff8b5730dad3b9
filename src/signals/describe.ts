const MAX_LENGTH = 80;

/** A value as it is to appear in a message. */
export function describe(value: unknown): string {
  let text: string | undefined;
  try {
    text = typeof value === 'number' ? String(value) : JSON.stringify(value);
  } catch {
    // The value is circular or a bigint, so only its type is shown.
  }
  text ??= value === undefined ? 'undefined' : `[${typeof value}]`;
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}
