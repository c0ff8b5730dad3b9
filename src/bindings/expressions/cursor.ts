// The parser's position in its source. Parsing runs no application code and so is never re-entered, which is why
// this state can belong to the module.
import { syntaxError, unexpected } from './errors.js';
import { skip, tokenize, type Token } from './tokens.js';

const MAX_HEIGHT = 1000;

const RESERVED =
  /^(break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with)$/;

/** The next token to be read. */
export let token: Token;
let source: string;
let tokens: Token[];
let index: number;
/** How many constructs are open around the current token. */
let depth: number;
/** How deep the closures made for the current construct call one another, counted from the top. */
let height: number;

export function begin(text: string): void {
  source = text;
  tokens = tokenize(text);
  index = 0;
  depth = 0;
  height = 0;
  token = tokens[0];
}

/** Consumes the current token and returns it. */
export function next(): Token {
  const current = token;
  if (!current.text) fail();
  index++;
  token = tokens[index];
  return current;
}

export function peek(): Token {
  return tokens[index + 1] ?? token;
}

/**
 * The text of the token after the current one, or after the one `ahead` of it. A bracket is skipped together with
 * all that it encloses.
 */
export function following(ahead = 0): string | undefined {
  return tokens[skip(tokens, index + ahead)]?.text;
}

/** Whether `text` stands directly inside the bracket that is the current token. */
export function encloses(text: string): boolean {
  for (let inner = index + 1; inner < (token.close ?? 0); inner = skip(tokens, inner)) {
    if (tokens[inner].text === text) return true;
  }
  return false;
}

/** The source from `start` up to the current token. */
export function textFrom(start: number): string {
  return source.slice(start, token.start).trim();
}

export function is(text: string): boolean {
  return token.text === text;
}

/** Consumes the current token if it is `text`, and returns whether it was. */
export function eat(text: string): boolean {
  if (!is(text)) return false;
  next();
  return true;
}

export function expect(text: string): void {
  if (!eat(text)) fail();
}

export function fail(message?: string, { text, start } = token): never {
  throw message ? syntaxError(message, start) : unexpected(text, start);
}

export function unsupported(what: string): never {
  return fail(`${what} cannot be used in a binding; move the code to the view model`);
}

export function identifier(): string {
  if (/^(class|import|super|with)$/.test(token.text)) unsupported(`'${token.text}'`);
  if (token.type !== 'name' || RESERVED.test(token.text)) fail();
  return next().text;
}

/** Reads items between commas, up to and including `close`. */
export function list<Item>(close: string, item: () => Item): Item[] {
  const items: Item[] = [];
  while (!eat(close)) {
    items.push(item());
    if (!is(close)) expect(',');
  }
  return items;
}

/** Counts one more closure around those made so far, so that evaluating them cannot overflow the stack. */
export function grow(): void {
  height++;
  if (height > MAX_HEIGHT) fail(`The expression is nested too deeply: the limit is ${MAX_HEIGHT} levels`);
}

/** Parses a construct inside the current one, and keeps track of how deep its closures nest. */
export function nested<Result>(parse: () => Result): Result {
  const outer = height;
  height = depth;
  depth++;
  grow();
  const result = parse();
  depth--;
  height = Math.max(height, outer);
  return result;
}
