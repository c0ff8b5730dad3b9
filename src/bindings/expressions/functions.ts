import type { Code, Run, Scope } from './code.js';
import {
  eat,
  expect,
  following,
  identifier,
  is,
  list,
  peek,
  textFrom,
  token,
  unsupported,
} from './cursor.js';
import { globals } from './globals.js';
import { currentBlock, declare, enter, inBlock } from './names.js';
import { assignment } from './operators.js';
import { part, pattern, sequence, type Part } from './patterns.js';
import { statements } from './statements.js';

/** `async` is also an ordinary name, so only what follows tells. */
export function refuseAsync(): void {
  if (is('async') && (peek().text === 'function' || following(1) === '=>')) unsupported('Async functions');
}

/** Compiles the parameters and the body of a function whose source begins at `start`. */
export function functionRest(start: number, name = '', isArrow = false): Code {
  return inBlock((block): Code => {
    if (!isArrow) block.names.set('this', 'var').set('arguments', 'var');
    const withoutParentheses = isArrow && token.type === 'name';
    if (!withoutParentheses) expect('(');
    const parameters: Part[] = withoutParentheses
      ? [{ store: pattern('var') }]
      : list(')', () => part('var'));
    const firstOptional = parameters.findIndex(({ rest, hasDefault }) => rest || hasDefault);
    const length = firstOptional < 0 ? parameters.length : firstOptional;
    const bind = sequence(parameters);
    if (isArrow) expect('=>');
    else if (!is('{')) expect('{');

    let body: Run;
    if (eat('{')) {
      const run = statements();
      expect('}');
      body = (scope) => (run(scope) as [unknown] | undefined)?.[0];
    } else {
      body = assignment();
    }
    const source = textFrom(start);
    const toString = { value: (): string => source, writable: true, configurable: true };
    // Declared functions win over parameters of the same name, so they are made after those are bound.
    const hoisted = block.hoisted.splice(0);

    const run = (outer: Scope, args: Iterable<unknown>, self?: unknown): unknown => {
      const scope = enter(block, outer);
      if (!isArrow) {
        scope.variables.this = Object(self ?? globals());
        scope.variables.arguments = args;
      }
      bind(scope, args);
      for (const create of hoisted) create(scope);
      return body(scope);
    };
    return (scope) => {
      // The outermost scope object is reused for every evaluation, so a function that outlives one needs a copy.
      const outer = scope.parent ? scope : { ...scope };
      const made = isArrow
        ? (...args: unknown[]) => run(outer, args)
        : function (this: unknown) {
            // eslint-disable-next-line prefer-rest-params -- The body is to see a real arguments object.
            return run(outer, arguments, this);
          };
      return Object.defineProperties(made, { length: { value: length }, name: { value: name }, toString });
    };
  }, true);
}

export function arrowFunction(): Code {
  return functionRest(token.start, '', true);
}

function functionName(): string {
  return is('*') ? unsupported('Generators') : identifier();
}

/** Compiles what follows `function` in an expression. The name is visible only inside the function. */
export function functionExpression(start: number): Code {
  if (is('(')) return functionRest(start);
  return inBlock((block) => {
    const name = functionName();
    const store = declare(name, 'let');
    const create = functionRest(start, name);
    return (outer) => {
      const scope = enter(block, outer);
      const made = create(scope);
      store(scope, made);
      return made;
    };
  });
}

/** Compiles what follows `function` in a statement. As in sloppy mode, the name is visible outside its block too. */
export function functionDeclaration(start: number): void {
  const first = token;
  const name = functionName();
  const store = declare(name, 'var', first);
  const create = functionRest(start, name);
  currentBlock().hoisted.push((scope) => store(scope, create(scope)));
}
