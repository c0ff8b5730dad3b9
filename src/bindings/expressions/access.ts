// Compiles member access, calls and `new`.
import { excerpt } from '../../signals/excerpt.js';
import { constant, referring, type Code, type Run, type Scope } from './code.js';
import { eat, expect, fail, grow, is, list, nested, next, textFrom, token, unsupported } from './cursor.js';
import { at } from './errors.js';
import { guard, guardArguments, write, type Bag, type Callable } from './guard.js';
import { elements, item, primary, startsTemplate, templateArguments, type Item } from './literals.js';
import { expression } from './operators.js';

/** The value of an optional chain that has been cut short. It is passed along to the end of the chain. */
export const SKIPPED = /* @__PURE__ */ Symbol();

/**
 * Evaluates `code` without the guard. This is safe for a value that is only compared or inspected, as in `x
 * instanceof Function`. `skipped` is the result if an optional chain is cut short.
 */
export function unguarded(code: Code, skipped?: symbol): Run {
  const { reference } = code;
  if (!reference) return code;
  return (scope) => {
    const base = reference.base(scope);
    return base === SKIPPED ? skipped : reference.read(base, reference.key(scope));
  };
}

function read(base: unknown, key: unknown): unknown {
  return (base as Bag)[key as string];
}

function member(base: Run, key: Run | string, inChain: boolean): Code {
  const keyOf = typeof key === 'string' ? constant(key) : key;
  const reference = { base, key: keyOf, read, write: inChain ? undefined : write };
  // A plain `a.b` is by far the most common, and has a closure of its own that does less.
  if (!inChain && typeof key === 'string') {
    return referring((scope) => guard((base(scope) as Bag)[key]), reference);
  }
  return referring((scope) => {
    const object = base(scope);
    return object === SKIPPED ? object : guard(read(object, keyOf(scope)));
  }, reference);
}

function call(callee: Code, args: Item[], error: () => Error, optional: boolean, inChain: boolean): Code {
  const { reference } = callee;
  const allArguments = elements(args);
  const count = args.some((arg) => arg.spread) ? undefined : args.length;
  const [first, second] = args.map((arg) => arg.run);
  const invoke = Function.prototype.call as (this: unknown, self: unknown, ...args: unknown[]) => unknown;
  return (scope: Scope) => {
    let self: unknown;
    let target: unknown;
    if (reference) {
      self = reference.base(scope);
      target = self === SKIPPED ? self : guard(reference.read(self, reference.key(scope)));
      if (reference.receiver) self = reference.receiver(self);
    } else {
      target = callee(scope);
    }
    if (target === SKIPPED ? inChain : optional && target == null) return SKIPPED;
    if (typeof target !== 'function') {
      // As in JavaScript, the arguments are evaluated before the call fails.
      allArguments(scope);
      throw error();
    }
    // Calls with up to two arguments need no array. `apply` and `Reflect` take the long way, to have their lists
    // guarded.
    if (count === 0) return guard(invoke.call(target, self));
    if (count === 1) return guard(invoke.call(target, self, first(scope)));
    if (count === 2 && target !== invoke.apply && self !== Reflect) {
      return guard(invoke.call(target, self, first(scope), second(scope)));
    }
    return guard(Reflect.apply(target, self, guardArguments(target, allArguments(scope))));
  };
}

/** Makes the error for a callee, whose source runs from `start` to the current token, that is not a `what`. */
function notA(what: string, start: number): () => Error {
  const text = textFrom(start);
  return () => at(start, new TypeError(`${excerpt(text)} is not a ${what}`));
}

function construction(): Code {
  if (is('.')) unsupported("'new.target'");
  const { start } = token;
  const callee = nested(() => access(true));
  const error = notA('constructor', start);
  const args = elements(eat('(') ? list(')', item) : []);
  return (scope) => {
    const target = callee(scope);
    const values = args(scope);
    if (typeof target !== 'function') throw error();
    return guard(Reflect.construct(target as Callable, values));
  };
}

/** Reads `[key]` or `.name`. After `?.`, the dot has been read already. */
function memberKey(optional: boolean): Run | string {
  if (eat('[')) {
    const key = expression();
    expect(']');
    return key;
  }
  if (!optional) next();
  if (token.type !== 'name') fail();
  return next().text;
}

/** A primary expression with the members and calls that follow it. After `new`, a call ends it. */
export function access(afterNew?: boolean): Code {
  const { start } = token;
  let code = eat('new') ? construction() : primary();
  let inChain = false;
  for (;;) {
    // The error quotes the callee's source, so it has to be prepared before any more is read.
    const mayBeCall = is('(') || is('?.') || token.text.startsWith('`');
    const error = mayBeCall ? notA('function', start) : undefined;
    const optional = !afterNew && eat('?.');
    inChain ||= optional;
    if (error && !afterNew && eat('(')) {
      code = call(code, list(')', item), error, optional, inChain);
    } else if (error && startsTemplate()) {
      if (inChain) fail();
      code = call(code, templateArguments(), error, false, false);
    } else if (optional || is('[') || is('.')) {
      const key = memberKey(optional);
      // Reading only a name is harmless, which keeps `x.constructor.name` working where x is a function.
      const object = key === 'name' ? unguarded(code, inChain ? SKIPPED : undefined) : code;
      code = member(optional ? (scope) => object(scope) ?? SKIPPED : object, key, inChain);
    } else {
      break;
    }
    grow();
  }
  if (!inChain) return code;
  return referring((scope) => {
    const value = code(scope);
    return value === SKIPPED ? undefined : value;
  }, code.reference);
}
