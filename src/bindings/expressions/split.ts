import { syntaxError, unexpected } from './errors.js';
import { skip, tokenize, unescape, type Token } from './tokens.js';

export interface BindingPair {
  key: string;
  /** Not always JavaScript, since a `preprocess` hook may rewrite it. Undefined for a key with no value. */
  value: string | undefined;
  /** Where the value starts in the text. */
  offset: number;
}

/** The `key: value` pairs of a `data-bind` or `params` attribute. */
export function splitBindings(text: string): BindingPair[] {
  const tokens = tokenize(text);
  const pairs: BindingPair[] = [];
  const braces = tokens[0].text === '{' && tokens[0].close === tokens.length - 2 ? 1 : 0;
  const end = tokens.length - 1 - braces;
  for (let index = braces; index < end; index++) {
    const first = index;
    let colon: number | undefined;
    for (; index < end && tokens[index].text !== ','; index = skip(tokens, index)) {
      const { text: sign, start, close } = tokens[index];
      if (sign === ':') colon ??= index;
      if (sign === '/*') throw unexpected(sign, start);
      const isQuoteInKey = colon === undefined && /^[\u2018-\u201f'"]$/.test(sign);
      if (isQuoteInKey || /^[)\]}]$/.test(sign) || (!close && /[([{]$/.test(sign))) {
        // The first stray quote was meant to hide brackets and commas, and is then the real cause.
        const quote = tokens.find((token) => /^[\u2018-\u201f'"`]$/.test(token.text));
        throw quote
          ? unexpected(quote.text, quote.start)
          : syntaxError('Unbalanced parentheses, braces, or brackets', start);
      }
    }
    if (index === first) continue;
    if (colon === first) throw unexpected(':', tokens[first].start);
    const key = tokens
      .slice(first, colon ?? index)
      .map((token) => (token.type === 'string' && unescape(token.text.slice(1, -1))) || token.text)
      .join('');
    const value =
      colon === undefined ? undefined : withoutComments(text, tokens.slice(colon + 1, index)) || undefined;
    pairs.push({ key, value, offset: tokens[colon === undefined ? first : colon + 1].start });
  }
  return pairs;
}

/** Comments turn into spaces: hooks need not know of them, and positions stay true. */
function withoutComments(text: string, tokens: Token[]): string {
  let value = '';
  for (const token of tokens) {
    value += text.slice(tokens[0].start + value.length, token.start).replace(/\S/g, ' ') + token.text;
  }
  return value;
}
