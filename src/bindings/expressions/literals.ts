import { constant, type Code, type Run, type Scope } from './code.js';
import { eat, expect, fail, identifier, is, list, next, peek, token, unsupported } from './cursor.js';
import { functionExpression, functionRest, refuseAsync } from './functions.js';
import { guard, writableKey, type Bag } from './guard.js';
import { variable } from './names.js';
import { assignment, expression } from './operators.js';
import { unescape, type Token } from './tokens.js';

/** An argument or an array's element. */
export interface Item {
  run: Run;
  spread?: boolean;
}

const CONSTANTS: Bag = { true: true, false: false, null: null, undefined, NaN, Infinity };

/** Stands for an element that is left out, as in `[1, , 3]`. */
const HOLE = /* @__PURE__ */ Symbol();

export function item(): Item {
  return { spread: eat('...'), run: assignment() };
}

export function elements(items: Item[]): Run<unknown[]> {
  return (scope) => {
    const values: unknown[] = [];
    for (const { run, spread } of items) {
      const value = run(scope);
      if (spread) for (const each of value as unknown[]) values.push(guard(each));
      else if (value === HOLE) values.length++;
      else values.push(value);
    }
    return values;
  };
}

function number(source: Token): number | bigint {
  const digits = source.text.replace(/(?<=[\da-f])_(?=[\da-f])/gi, '');
  const isLegacyOctal = /^0[0-7]+$/.test(digits);
  const withoutBigIntSuffix = digits.replace(/^(\d+|0[box].+)n$/i, '$1');
  const value = isLegacyOctal ? parseInt(digits, 8) : Number(withoutBigIntSuffix);
  if (Number.isNaN(value) || digits.endsWith('N')) fail(`Invalid number ${source.text}`, source);
  return digits.endsWith('n') ? BigInt(digits.slice(0, -1)) : value;
}

function cooked(text: string, source: Token): string {
  return unescape(text) ?? fail('Invalid escape sequence', source);
}

function scalar(): unknown {
  const source = next();
  if (source.type === 'string') return cooked(source.text.slice(1, -1), source);
  return source.type === 'number' ? number(source) : fail(undefined, source);
}

function regex(): Code {
  const source = next();
  const end = source.text.lastIndexOf('/');
  try {
    const pattern = new RegExp(source.text.slice(1, end), source.text.slice(end + 1));
    return () => new RegExp(pattern);
  } catch (error) {
    return fail((error as Error).message, source);
  }
}

export function startsTemplate(): boolean {
  return token.type === 'template' && token.text[0] === '`';
}

function templateParts(): [raw: string[], values: Run[]] {
  const raw: string[] = [];
  const values: Run[] = [];
  for (;;) {
    const { text } = next();
    const last = text.endsWith('`');
    raw.push(text.slice(1, last ? -1 : -2).replace(/\r\n?/g, '\n'));
    if (last) return [raw, values];
    values.push(expression());
    if (token.type !== 'template') fail();
  }
}

function template(): Code {
  const source = token;
  const [raw, values] = templateParts();
  const strings = raw.map((text) => cooked(text, source));
  return (scope) => {
    let text = strings[0];
    for (let index = 0; index < values.length; index++) {
      text += `${values[index](scope)}${strings[index + 1]}`;
    }
    return text;
  };
}

/** What a template passes to its tag. */
export function templateArguments(): Item[] {
  const [raw, values] = templateParts();
  const strings = Object.freeze(
    Object.defineProperty(raw.map(unescape), 'raw', { value: Object.freeze(raw) }),
  );
  return [constant(strings), ...values].map((run) => ({ run }));
}

export function propertyKey(): Run {
  if (!eat('[')) return constant(token.type === 'name' ? next().text : scalar());
  const key = assignment();
  expect(']');
  return key;
}

/** Adds one property of an object literal to the object that is being built. */
type AddProperty = (scope: Scope, object: Bag) => void;

function dataProperty(key: Run, value: Run): AddProperty {
  return (scope, object) => {
    object[writableKey(key(scope))] = value(scope);
  };
}

function accessorProperty(kind: string, key: Run, accessor: Run): AddProperty {
  return (scope, object) => {
    Object.defineProperty(object, writableKey(key(scope)), {
      [kind]: accessor(scope),
      enumerable: true,
      configurable: true,
    });
  };
}

function property(): AddProperty {
  if (eat('...')) {
    const source = assignment();
    // Unlike Object.assign, this does not set the prototype when parsed JSON has a `__proto__` key.
    return (scope, object) =>
      Object.defineProperties(object, Object.getOwnPropertyDescriptors({ ...(source(scope) as Bag) }));
  }
  if (is('*')) unsupported('Generators');
  const { start } = token;
  const after = peek().text;
  // These words are ordinary keys unless another key follows them.
  if (/^(get|set|async)$/.test(token.text) && !/^[:(,}]$/.test(after)) {
    const modifier = next().text;
    if (modifier === 'async') unsupported('Async functions');
    return accessorProperty(modifier, propertyKey(), functionRest(start));
  }
  const isShorthand = token.type === 'name' && /^[,}]$/.test(after);
  if (isShorthand) {
    const name = identifier();
    return dataProperty(constant(name), named(name, start));
  }
  const key = propertyKey();
  return dataProperty(key, eat(':') ? assignment() : functionRest(start));
}

function named(name: string, start: number): Code {
  return Object.hasOwn(CONSTANTS, name) ? constant(CONSTANTS[name]) : variable(name, start);
}

export function primary(): Code {
  const { type, text, start } = token;
  refuseAsync();
  if (eat('function')) return functionExpression(start);
  if (type === 'name') {
    return named(/^(this|true|false|null)$/.test(text) ? next().text : identifier(), start);
  }
  if (type === 'regex') return regex();
  if (startsTemplate()) return template();
  if (eat('[')) return elements(list(']', () => (is(',') ? { run: constant(HOLE) } : item())));
  if (eat('(')) {
    const code = expression();
    expect(')');
    return code;
  }
  if (!eat('{')) return constant(scalar());
  const properties = list('}', property);
  return (scope) => {
    const object = {};
    for (const add of properties) add(scope, object);
    return object;
  };
}
