import { syntaxError, unexpected } from './errors.js';
import { skip, tokenize, unescape, type Token } from './tokens.js';

export interface BindingPair {
  key: string;
  /** Not always JavaScript, since a `preprocess` hook may rewrite it. Undefined for a key with no value. */
  value: string | undefined;
  /** Where the value starts in the text. */
  offset: number;
}

const QUOTE = /^[\u2018-\u201f'"]$/;

/** The `key: value` pairs of a `data-bind` or `params` attribute. */
export function splitBindings(text: string): BindingPair[] {
  const tokens = tokenize(text);
  const pairs: BindingPair[] = [];
  // The last token marks the end of the text. Braces around all the pairs are optional.
  const last = tokens.length - 1;
  const inBraces = tokens[0].text === '{' && tokens[0].close === last - 1;
  const end = inBraces ? last - 1 : last;
  let first = inBraces ? 1 : 0;
  while (first < end) {
    const { colon, stop } = scanPair(tokens, first, end);
    if (stop > first) pairs.push(readPair(text, tokens, first, colon, stop));
    first = stop + 1;
  }
  return pairs;
}

/** Finds the first colon of the pair that starts at `first`, and the comma or the `end` at which the pair stops. */
function scanPair(tokens: Token[], first: number, end: number): { colon: number | undefined; stop: number } {
  let colon: number | undefined;
  let index = first;
  while (index < end && tokens[index].text !== ',') {
    const { text, start, close } = tokens[index];
    if (text === ':') colon ??= index;
    if (text === '/*') throw unexpected(text, start);
    const isQuoteInKey = colon === undefined && QUOTE.test(text);
    const isUnbalanced = /^[)\]}]$/.test(text) || (!close && /[([{]$/.test(text));
    if (isQuoteInKey || isUnbalanced) throw unbalancedError(tokens, start);
    index = skip(tokens, index);
  }
  return { colon, stop: index };
}

/** A stray quote is the more likely cause, since it was meant to hide the brackets and commas after it. */
function unbalancedError(tokens: Token[], position: number): Error {
  const quote = tokens.find(({ text }) => QUOTE.test(text) || text === '`');
  if (quote) return unexpected(quote.text, quote.start);
  return syntaxError('Unbalanced parentheses, braces, or brackets', position);
}

function readPair(
  text: string,
  tokens: Token[],
  first: number,
  colon: number | undefined,
  stop: number,
): BindingPair {
  if (colon === first) throw unexpected(':', tokens[first].start);
  const key = tokens
    .slice(first, colon ?? stop)
    .map(keyText)
    .join('');
  if (colon === undefined) return { key, value: undefined, offset: tokens[first].start };
  const value = withoutComments(text, tokens.slice(colon + 1, stop));
  return { key, value: value || undefined, offset: tokens[colon + 1].start };
}

/** A token's part in a key. A string loses its quotes, unless it is empty or malformed. */
function keyText({ type, text }: Token): string {
  return type === 'string' ? unescape(text.slice(1, -1)) || text : text;
}

/** Replaces comments with spaces, so that `preprocess` hooks need not handle them and positions stay correct. */
function withoutComments(text: string, tokens: Token[]): string {
  let value = '';
  for (const token of tokens) {
    value += text.slice(tokens[0].start + value.length, token.start).replace(/\S/g, ' ') + token.text;
  }
  return value;
}
