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
