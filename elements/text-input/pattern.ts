/** A `pattern` attribute that no text matches. */
const NO_TEXT = '(?!)';

/** An anchored expression between slashes, which as a `pattern` attribute could match nothing. */
const ANCHORED_LITERAL = /^\/(\^.*|.*(?<!\\)\$)\/([a-z]*)$/;

/** Some frameworks write a `RegExp` to the attribute, as its text. */
export function readPattern(text: string): string | RegExp {
  const [, source, flags] = ANCHORED_LITERAL.exec(text) ?? [];
  try {
    return source ? new RegExp(source, flags) : text;
  } catch {
    return text;
  }
}

/**
 * The `pattern` attribute for a field that holds `texts`. The attribute has no flags and must match the whole text, so a
 * `RegExp` is tested here, and the browser is only given the outcome, for which it has a message in the user's language.
 */
export function patternAttribute(pattern: string | RegExp | undefined, texts: string[]): string | undefined {
  if (typeof pattern !== 'object') return pattern || undefined;
  // Unlike `test`, `search` does not go on from the last match of a global expression.
  return texts.every((text) => !text || text.search(pattern) >= 0) ? undefined : NO_TEXT;
}
