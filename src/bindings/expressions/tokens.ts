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

const LINE_BREAK = /[\n\r\u2028\u2029]/;
/** The keywords after which a slash starts a regular expression. */
const BEFORE_OPERAND = /^(return|typeof|instanceof|in|void|delete|new|throw|case|do|else)$/;

interface OpenBracket {
  token: Token;
  /** Whether a statement may follow its end, as after the `)` of an `if` or the `}` of a block. */
  endsClause: boolean;
}

function matchAt(pattern: RegExp, source: string, position: number): string {
  pattern.lastIndex = position;
  return pattern.exec(source)?.[0] ?? '';
}

/** The type and the text of the token at `start`. */
function readToken(
  source: string,
  start: number,
  inTemplate: boolean,
  expectsOperand: boolean,
): [type: Token['type'], text: string] {
  const first = source[start];
  if (first === '`' || (first === '}' && inTemplate)) {
    const text = matchAt(TEMPLATE, source, start);
    if (text) return ['template', text];
  }
  if (expectsOperand) {
    const text = matchAt(REGEX, source, start);
    if (text) return ['regex', text];
  }
  for (const [type, pattern] of WORDS) {
    const text = matchAt(pattern, source, start);
    if (text) return [type, text];
  }
  return ['sign', matchAt(SIGN, source, start)];
}

/** Whether `bracket`, which comes after the text `previous`, opens a statement's condition or a block. */
function opensClause(bracket: string, previous: string): boolean {
  if (bracket === '(') return /^(if|for|while)$/.test(previous);
  return bracket === '{' && /^([);}]|else|try|finally)$/.test(previous);
}

/**
 * Splits any text into tokens. What is not JavaScript is left for the parser to refuse, because a `preprocess` hook
 * may still rewrite it.
 */
export function tokenize(source: string): Token[] {
  if (source.length > MAX_LENGTH) {
    throw syntaxError(`The expression is too long: the limit is ${MAX_LENGTH} characters`, MAX_LENGTH);
  }
  const tokens: Token[] = [];
  const open: OpenBracket[] = [];
  let position = 0;
  let previous = '';
  /** Whether a slash here starts a regular expression, and is not a division. */
  let expectsOperand = true;
  for (;;) {
    const space = matchAt(SPACE, source, position);
    const start = position + space.length;
    const inTemplate = open.at(-1)?.token.type === 'template';
    const [type, text] = readToken(source, start, inTemplate, expectsOperand);
    const token: Token = { type, text, start, newline: LINE_BREAK.test(space) };
    tokens.push(token);
    if (!text) return tokens;
    // Nothing can follow a comment that is never closed.
    position = text === '/*' ? source.length : start + text.length;

    // The middle of a template, `}…${`, both closes and opens.
    const closed = /^[)\]}]/.test(text) ? open.pop() : undefined;
    const opens = /[([{]$/.test(text);
    if (closed) closed.token.close = tokens.length - 1;
    if (opens) open.push({ token, endsClause: opensClause(text, previous) });
    if (open.length > MAX_BRACKETS) {
      throw syntaxError(`The expression is nested too deeply: the limit is ${MAX_BRACKETS} brackets`, start);
    }

    // A word after a dot is a property's name, and never a keyword.
    const afterDot = /^\??\.$/.test(tokens.at(-2)?.text ?? '');
    const word = afterDot ? '' : text;
    if (opens) expectsOperand = true;
    else if (closed) expectsOperand = closed.endsClause;
    else if (type === 'name') expectsOperand = BEFORE_OPERAND.test(word);
    else if (text !== '++' && text !== '--') expectsOperand = type === 'sign';
    previous = word;
  }
}

/** The index of the token after the one at `index`, or after all that it encloses. */
export function skip(tokens: Token[], index: number): number {
  // A template is a chain of parts, each of which is closed by the next.
  let last = index;
  for (let close = tokens[last].close; close; close = tokens[last].close) last = close;
  return last + 1;
}

const MAX_CODE_POINT = 0x10ffff;
const CONTROL_ESCAPES: Partial<Record<string, string>> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** The value of the text between the quotes of a string or template; undefined if an escape is malformed. */
export function unescape(text: string): string | undefined {
  let valid = true;
  const value = text.replace(
    /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]+)\}|([0-3][0-7]{0,2}|[4-7][0-7]?)|(\r\n|[^]))/g,
    (_, byte?: string, unit?: string, point?: string, octal?: string, letter: string = '') => {
      const code = octal ? parseInt(octal, 8) : parseInt(byte ?? unit ?? point ?? '', 16);
      if (code <= MAX_CODE_POINT) return String.fromCodePoint(code);
      // The code point is out of range, or `\x` or `\u` lacks its digits.
      if (letter === '' || letter === 'x' || letter === 'u') valid = false;
      // A backslash before a line break continues the line.
      return LINE_BREAK.test(letter) ? '' : (CONTROL_ESCAPES[letter] ?? letter);
    },
  );
  return valid ? value : undefined;
}
