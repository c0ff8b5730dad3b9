const issued = /* @__PURE__ */ new Set<string>();

/**
 * Warns about an element, once for each message, whatever the `detail` after it. The default build drops each call
 * with its arguments, so work that serves only the message belongs in them.
 */
export function warn(tag: string, message: string, detail = ''): void {
  const text = `<${tag}> ${message}`;
  if (issued.has(text)) return;
  issued.add(text);
  console.warn(text + detail);
}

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
