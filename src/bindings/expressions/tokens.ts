import { syntaxError } from './errors.js';

const MAX_LENGTH = 100_000;
const MAX_BRACKETS = 100;

export interface Token {
  /** A `sign` is punctuation, or a character with no meaning. A `template` is one stretch of its text. */
  type: 'name' | 'number' | 'string' | 'regex' | 'template' | 'sign';
  /** As written. Empty for the token that ends every list. */
  text: string;
  start: number;
  /** Whether a line break comes before it. */
  newline: boolean;
  /** For an opening bracket or template: the index of the token that closes it. */
  close?: number;
}

const SPACE = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
const REGEX = /\/(?!\*)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\/\w*/y;
const TEMPLATE = /[`}](?:\\[^]|\$(?!\{)|[^`\\$])*(?:`|\$\{)/y;
const SIGN =
  /\/\*|\.\.\.|=>|\?\.(?!\d)|[=!]==|\+\+|--|(?:>>>?|<<|\*\*|&&|\|\||\?\?|[-+*/%&|^<>=!])=?|\\?[^]|/uy;
const WORDS: [Token['type'], RegExp][] = [
  ['name', /[\p{IDS}$_][\p{IDC}$\u200c\u200d]*/uy],
  ['number', /0[box]\w*|(?:\d[\d_]*\.?|\.\d)[\d_]*(?:e[-+]?\d+)?\w*/iy],
  ['string', /(['"])(?:\\\r\n|\\[^]|(?!\1)[^\\\r\n])*\1/y],
];

/** Cuts up any text: what is not JavaScript is left for the parser to refuse, as a hook may yet rewrite it. */
export function tokenize(source: string): Token[] {
  if (source.length > MAX_LENGTH) {
    throw syntaxError(`The expression is too long: the limit is ${MAX_LENGTH} characters`, MAX_LENGTH);
  }
  const tokens: Token[] = [];
  /** Each open bracket, and whether a statement may follow its end. */
  const open: [opener: Token, endsClause: boolean][] = [];
  let position = 0;
  let previous = '';
  let expectsOperand = true;
  const match = (pattern: RegExp): string => {
    pattern.lastIndex = position;
    return pattern.exec(source)?.[0] ?? '';
  };
  for (;;) {
    const space = match(SPACE);
    const start = (position += space.length);
    const first = source[start];
    let type: Token['type'] = 'template';
    let text = first === '`' || (first === '}' && open.at(-1)?.[0].type === type) ? match(TEMPLATE) : '';
    if (!text && expectsOperand && (text = match(REGEX))) type = 'regex';
    for (const [kind, pattern] of WORDS) if (!text && (text = match(pattern))) type = kind;
    if (!text) [type, text] = ['sign', match(SIGN)];
    const token: Token = { type, text, start, newline: /[\n\r\u2028\u2029]/.test(space) };
    tokens.push(token);
    if (!text) return tokens;
    // Nothing can follow a comment that is never closed.
    position = text === '/*' ? source.length : start + text.length;

    const closed = /^[)\]}]/.test(text) ? open.pop() : undefined;
    const opens = /[([{]$/.test(text);
    const word = /^\??\.$/.test(tokens.at(-2)?.text ?? '') ? '' : text;
    if (closed) closed[0].close = tokens.length - 1;
    if (opens) {
      const clause = text === '(' ? /^(if|for|while)$/ : /^([);}]|else|try|finally)$/;
      const endsClause = text !== '[' && type === 'sign' && clause.test(previous);
      if (open.push([token, endsClause]) > MAX_BRACKETS) {
        throw syntaxError(
          `The expression is nested too deeply: the limit is ${MAX_BRACKETS} brackets`,
          start,
        );
      }
    }
    // Decides whether a slash that comes next divides or starts a regular expression.
    if (opens || closed) expectsOperand = opens || !!closed?.[1];
    else if (type === 'name') {
      expectsOperand = /^(return|typeof|instanceof|in|void|delete|new|throw|case|do|else)$/.test(word);
    } else if (text !== '++' && text !== '--') expectsOperand = type === 'sign';
    previous = word;
  }
}

/** The index of the token after the one at `index`, or after all that it encloses. */
export function skip(tokens: Token[], index: number): number {
  for (let close; (close = tokens[index].close);) index = close;
  return index + 1;
}

/** The value of the text between the quotes of a string or template; undefined if an escape is malformed. */
export function unescape(text: string): string | undefined {
  let valid = true;
  const value = text.replace(
    /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]+)\}|([0-3][0-7]{0,2}|[4-7][0-7]?)|(\r\n|[^]))/g,
    (_, byte?: string, unit?: string, point?: string, octal?: string, letter: string = '') => {
      const code = octal ? parseInt(octal, 8) : parseInt(byte ?? unit ?? point ?? '', 16);
      if (code <= 0x10ffff) return String.fromCodePoint(code);
      if (/^[xu]?$/.test(letter)) valid = false;
      return /./.test(letter) ? ('\b\f\n\r\t\v'['bfnrtv'.indexOf(letter)] ?? letter) : '';
    },
  );
  return valid ? value : undefined;
}
