const issued = /* @__PURE__ */ new Set<string>();

/**
 * Warns about an element, once for each message, whatever the `detail` after it. Call it inside `if (DEV_MODE)`,
 * so that the production build drops the call and the work of making its message, unless it stands in for an error.
 */
export function warn(tag: string, message: string, detail = ''): void {
  const text = `<${tag}> ${message}`;
  if (issued.has(text)) return;
  issued.add(text);
  console.warn(text + detail);
}
