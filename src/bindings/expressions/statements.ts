import { constant, type Run, type Scope, type Store } from './code.js';
import { eat, encloses, expect, fail, identifier, is, nested, next, peek, token } from './cursor.js';
import { functionDeclaration } from './functions.js';
import { guard, type Bag } from './guard.js';
import { currentBlock, enter, inBlock, type Kind } from './names.js';
import { assignment, expression } from './operators.js';
import { pattern } from './patterns.js';

/** How a statement ended: normally, by a jump such as `'break '` or `'continue outer'`, or by returning. */
type Completion = undefined | string | [returned: unknown];
type Statement = Run<Completion>;

/** A jump is its keyword, a space and its label, which may be empty. */
const BREAK = 'break ';
const CONTINUE = 'continue ';

function nothing(): undefined {}

function atEnd(): boolean {
  return token.newline || is(';') || is('}');
}

/** Reads the end of a statement, and passes `result` through. */
function ended<Result>(result: Result): Result {
  if (!atEnd()) fail();
  eat(';');
  return result;
}

function parenthesized(): Run {
  expect('(');
  const code = expression();
  expect(')');
  return code;
}

function runFrom(body: Statement[], start: number, scope: Scope): Completion {
  let completion: Completion;
  for (let index = start; index < body.length && !completion; index++) completion = body[index](scope);
  return completion;
}

/** Reads up to a closing brace. */
export function statements(): Statement {
  const body: Statement[] = [];
  while (!is('}')) body.push(statement());
  return (scope) => runFrom(body, 0, scope);
}

function scoped(parse: () => Statement): Statement {
  return inBlock((block) => {
    const run = parse();
    return (scope) => run(enter(block, scope));
  });
}

function block(): Statement {
  expect('{');
  const run = scoped(statements);
  next();
  return run;
}

/** Parses with `targets` as places to jump to. */
function allowing<Result>(targets: string[], parse: () => Result): Result {
  const { jumps } = currentBlock();
  jumps.push(...targets);
  const result = parse();
  jumps.length -= targets.length;
  return result;
}

function declarationKind(): Kind | undefined {
  const { type, text } = peek();
  const isLet = is('let') && (type === 'name' || text === '[' || text === '{');
  return isLet || is('var') || is('const') ? (next().text as Kind) : undefined;
}

function declarationOrExpression(): Statement {
  const kind = declarationKind();
  const steps: Run[] = [];
  if (kind) {
    do {
      const needsValue = kind === 'const' || token.type !== 'name';
      const store = pattern(kind);
      if (eat('=')) {
        const value = assignment();
        steps.push((scope) => store(scope, value(scope)));
      } else if (needsValue) {
        fail();
      } else if (kind === 'let') {
        // A `let` with no value starts as undefined, whereas a repeated `var` keeps the value that it has.
        steps.push((scope) => store(scope, undefined));
      }
    } while (eat(','));
  } else {
    steps.push(expression());
  }
  return (scope): undefined => {
    for (const step of steps) step(scope);
  };
}

/** Compiles a loop's body. It gives a completion only if the loop is to end. */
function loopBody(labels: string[]): Statement {
  const continues = ['', ...labels].map((label) => CONTINUE + label);
  const body = allowing([BREAK, ...continues], statement);
  return (scope) => {
    const completion = body(scope);
    return continues.includes(completion as string) ? undefined : completion;
  };
}

/** Makes `run` the target of `jump`, which then ends it normally. */
function catching(jump: string, run: Statement): Statement {
  return (scope) => {
    const completion = run(scope);
    return completion === jump ? undefined : completion;
  };
}

function whileLoop(test: Run, body: Statement, testFirst: boolean): Statement {
  return catching(BREAK, (scope) => {
    let completion = testFirst ? undefined : body(scope);
    while (!completion && test(scope)) completion = body(scope);
    return completion;
  });
}

function countingLoop(labels: string[]): Statement {
  const { names } = currentBlock();
  const start = is(';') ? nothing : declarationOrExpression();
  expect(';');
  const test = is(';') ? constant(true) : expression();
  expect(';');
  const step = is(')') ? nothing : expression();
  expect(')');
  const body = loopBody(labels);
  // Each iteration has its own copy of the variables, for the closures that it makes.
  const renew = (scope: Scope): Scope =>
    names.size ? { ...scope, variables: Object.assign(Object.create(null), scope.variables) } : scope;
  return (initial) => {
    start(initial);
    let scope = renew(initial);
    while (test(scope)) {
      const completion = body(scope);
      if (completion) return completion;
      scope = renew(scope);
      step(scope);
    }
  };
}

function* keysIn(object: unknown): Iterable<string> {
  for (const key in object as Bag) yield key;
}

function forLoop(labels: string[]): Statement {
  const counts = encloses(';');
  expect('(');
  if (counts) return scoped(() => countingLoop(labels));
  return inBlock((block) => {
    const store = pattern(declarationKind());
    const overKeys = eat('in');
    if (!overKeys) expect('of');
    const source = expression();
    expect(')');
    const body = loopBody(labels);
    return (outer) => {
      const values = source(enter(block, outer));
      for (const value of overKeys ? keysIn(values) : (values as Iterable<unknown>)) {
        const scope = enter(block, outer);
        store(scope, guard(value));
        const completion = body(scope);
        if (completion) return completion;
      }
    };
  });
}

function switchStatement(): Statement {
  const subject = parenthesized();
  expect('{');
  return inBlock((block) => {
    const body: Statement[] = [];
    const cases: [test: Run, start: number][] = [];
    let fallback: number | undefined;
    while (!eat('}')) {
      if (eat('case')) {
        cases.push([expression(), body.length]);
        expect(':');
      } else if (fallback === undefined && eat('default')) {
        fallback = body.length;
        expect(':');
      } else {
        if (!cases.length && fallback === undefined) fail();
        body.push(allowing([BREAK], statement));
      }
    }
    return (outer) => {
      const value = subject(outer);
      const scope = enter(block, outer);
      const matched = cases.find(([test]) => test(scope) === value);
      return runFrom(body, matched?.[1] ?? fallback ?? body.length, scope);
    };
  });
}

function catchClause(attempt: Statement): Statement {
  return inBlock((own) => {
    let store: Store | undefined;
    if (eat('(')) {
      store = pattern('let');
      expect(')');
      // A `var` in the clause may have the name of its parameter.
      for (const name of own.names.keys()) own.names.set(name, 'var');
    }
    const recover = block();
    return (outer) => {
      try {
        return attempt(outer);
      } catch (error) {
        const scope = enter(own, outer);
        store?.(scope, guard(error));
        return recover(scope);
      }
    };
  });
}

function tryStatement(): Statement {
  const attempt = block();
  if (!is('catch') && !is('finally')) fail();
  const run = eat('catch') ? catchClause(attempt) : attempt;
  if (!eat('finally')) return run;
  const finish = block();
  return (scope) => {
    let completion: Completion;
    try {
      completion = run(scope);
    } catch (error) {
      completion = finish(scope);
      if (completion) return completion;
      throw error;
    }
    return finish(scope) ?? completion;
  };
}

function statement(labels: string[] = []): Statement {
  return nested((): Statement => {
    const first = token;
    if (is('{')) return block();
    if (eat(';')) return nothing;
    if (eat('debugger')) return ended(nothing);
    if (eat('try')) return tryStatement();
    if (eat('for')) return catching(BREAK, forLoop(labels));
    if (eat('switch')) return catching(BREAK, switchStatement());
    if (eat('while')) return whileLoop(parenthesized(), loopBody(labels), true);
    if (eat('do')) {
      const body = loopBody(labels);
      expect('while');
      const test = parenthesized();
      eat(';');
      return whileLoop(test, body, false);
    }
    if (is('function')) {
      functionDeclaration(next().start);
      return nothing;
    }
    if (eat('if')) {
      const test = parenthesized();
      const then = statement();
      const otherwise = eat('else') ? statement() : nothing;
      return (scope) => (test(scope) ? then(scope) : otherwise(scope));
    }
    if (eat('return')) {
      const value = ended(atEnd() ? nothing : expression());
      return (scope) => [value(scope)];
    }
    if (eat('throw')) {
      if (token.newline) fail();
      const value = ended(expression());
      return (scope) => {
        throw value(scope);
      };
    }
    if (eat('break') || eat('continue')) {
      const jump = `${first.text} ${ended(atEnd() ? '' : identifier())}`;
      if (!currentBlock().jumps.includes(jump)) fail(`'${jump.trim()}' has nowhere to go`, first);
      return () => jump;
    }
    if (first.type === 'name' && peek().text === ':') {
      const label = identifier();
      next();
      const body = allowing([BREAK + label], () => statement([...labels, label]));
      return catching(BREAK + label, body);
    }
    return ended(declarationOrExpression());
  });
}
