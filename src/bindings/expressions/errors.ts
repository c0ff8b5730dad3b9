import { excerpt } from '../../signals/excerpt.js';

/** Marks `error` with the place in the source that caused it. */
export function at(position: number, error: Error): Error {
  return Object.assign(error, { position });
}

export function syntaxError(message: string, position: number): Error {
  return at(position, new SyntaxError(excerpt(message)));
}

function describeToken(text: string): string {
  if (!text) return 'end of input';
  if (/^[\u2018-\u201f]$/.test(text)) return `curly quote ${text}; use a straight quote, ' or "`;
  if (/^(['"`]|\/\*)$/.test(text)) return `${text} that is never closed`;
  return `token '${text}'`;
}

/** The error for `text` where it does not belong. Empty text stands for the end of the source. */
export function unexpected(text: string, position: number): Error {
  return syntaxError(`Unexpected ${describeToken(text)}`, position);
}
