/** Marks `error` with the place in the source that caused it. */
export function at(position: number, error: Error): Error {
  return Object.assign(error, { position });
}

export function syntaxError(message: string, position: number): Error {
  return at(position, new SyntaxError(message));
}

/** The error for `text` where it does not belong. No text stands for the end of the source. */
export function unexpected(text: string, position: number): Error {
  const message = /^[\u2018-\u201f]$/.test(text)
    ? `curly quote ${text}; use a straight quote, ' or "`
    : /^(['"`]|\/\*)$/.test(text)
      ? `${text} that is never closed`
      : text
        ? `token '${text}'`
        : 'end of input';
  return syntaxError(`Unexpected ${message}`, position);
}
