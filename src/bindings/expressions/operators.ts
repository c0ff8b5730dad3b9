import { access, SKIPPED, unguarded } from './access.js';
import type { Code, Reference, Run, Store } from './code.js';
import { eat, expect, fail, following, grow, is, nested, next, token } from './cursor.js';
import { arrowFunction } from './functions.js';
import { guard, writableKey, writableObject } from './guard.js';
import { pattern } from './patterns.js';

/** Operands are any values; they are typed as numbers so that each operator can be left to the engine. */
type Operate = (left: number, right: number) => unknown;

/** The binary operators. For `??`, `||` and `&&`, the function says whether the left operand is the result. */
const BINARY: Record<string, [precedence: number, operate: Operate]> = {
  '??': [1, (a) => a != null],
  '||': [2, (a) => a],
  '&&': [3, (a) => !a],
  '|': [4, (a, b) => a | b],
  '^': [5, (a, b) => a ^ b],
  '&': [6, (a, b) => a & b],
  '==': [7, (a, b) => a == b],
  '!=': [7, (a, b) => a != b],
  '===': [7, (a, b) => a === b],
  '!==': [7, (a, b) => a !== b],
  '<': [8, (a, b) => a < b],
  '>': [8, (a, b) => a > b],
  '<=': [8, (a, b) => a <= b],
  '>=': [8, (a, b) => a >= b],
  in: [8, (a, b: unknown) => a in (b as object)],
  instanceof: [8, (a: unknown, b: unknown) => a instanceof (b as typeof Object)],
  '<<': [9, (a, b) => a << b],
  '>>': [9, (a, b) => a >> b],
  '>>>': [9, (a, b) => a >>> b],
  '+': [10, (a, b) => a + b],
  '-': [10, (a, b) => a - b],
  '*': [11, (a, b) => a * b],
  '/': [11, (a, b) => a / b],
  '%': [11, (a, b) => a % b],
  '**': [12, (a, b) => a ** b],
};
/** The highest precedence of an operator that short-circuits. */
const LAST_LOGICAL = 3;
const EQUALITY = 7;

const UNARY: Record<string, (operand: Code) => Run> = {
  '!': (operand) => (scope) => !operand(scope),
  '-': (operand) => (scope) => -(operand(scope) as number),
  '+': (operand) => (scope) => +(operand(scope) as number),
  '~': (operand) => (scope) => ~(operand(scope) as number),
  void: (operand) => (scope) => void operand(scope),
  typeof: (operand) => {
    const { reference } = operand;
    const value = unguarded(operand);
    return (scope) => {
      const isUnknownName = reference?.receiver && !reference.base(scope);
      return isUnknownName ? 'undefined' : typeof value(scope);
    };
  },
  delete: (operand) => (scope) => {
    const { reference } = operand;
    const base = (reference?.base ?? operand)(scope);
    if (!reference || base === SKIPPED) return true;
    // As in JavaScript, deleting a variable gives false, and deleting an unknown name gives true.
    if (reference.receiver && !reference.receiver(base)) return !base;
    const key = writableKey(reference.key(scope));
    return Reflect.deleteProperty(writableObject(base, key), key);
  },
};

function writable({ reference }: Code, where = token): Reference & Required<Pick<Reference, 'write'>> {
  if (!reference?.write) fail('Invalid assignment target', where);
  return { ...reference, write: reference.write };
}

export function storeIn(target: Code, where = token): Store {
  const { base, key, write } = writable(target, where);
  return (scope, value) => write(base(scope), key(scope), value);
}

function update(target: Code, operator: string, prefix: boolean, where = token): Code {
  const { base, key, read, write } = writable(target, where);
  return (scope) => {
    const object = base(scope);
    const name = key(scope);
    // Negating twice converts to a number as `++` does, and unlike `Number()` it keeps a BigInt.
    const before = -(-(read(object, name) as number));
    let value = before;
    if (operator === '++') value++;
    else value--;
    write(object, name, value);
    return prefix ? value : before;
  };
}

function unary(): Code {
  const first = token;
  if (Object.hasOwn(UNARY, first.text)) {
    const code = UNARY[next().text](nested(unary));
    return is('**') ? fail('A unary operator before ** needs parentheses') : code;
  }
  if (eat('++') || eat('--')) return update(nested(unary), first.text, true, first);
  const code = access();
  return (is('++') || is('--')) && !token.newline ? update(code, next().text, false, first) : code;
}

/** The precedence that the operators in the right operand of `operator` have to exceed. */
function rightPrecedence(operator: string, precedence: number): number {
  // `??` may not have a bare `||` or `&&` as its operand.
  if (operator === '??') return LAST_LOGICAL;
  // `**` groups from the right.
  return operator === '**' ? precedence - 1 : precedence;
}

/** Compiles a run of binary operators whose precedence is higher than `above`. */
function binary(above: number): Code {
  let code = unary();
  let lastLogical = '';
  while (Object.hasOwn(BINARY, token.text)) {
    const { text } = token;
    const [precedence, operate] = BINARY[text];
    if (precedence <= above) break;
    const logical = precedence <= LAST_LOGICAL;
    if (logical && lastLogical && (lastLogical === '??') !== (text === '??')) {
      fail('Mixing ?? with || or && needs parentheses');
    }
    if (logical) lastLogical = text;
    next();
    const operand = nested(() => binary(rightPrecedence(text, precedence)));
    const left = (precedence === EQUALITY ? unguarded(code) : code) as Run<number>;
    const right = (
      precedence === EQUALITY || text === 'instanceof' ? unguarded(operand) : operand
    ) as Run<number>;
    if (logical) {
      code = (scope) => {
        const value = left(scope);
        return operate(value, 0) ? value : right(scope);
      };
    } else {
      code = (scope) => operate(left(scope), right(scope));
    }
    grow();
  }
  return code;
}

function assignTo(target: Code, where = token): Code {
  const { base, key, read, write } = writable(target, where);
  // `+=` gives the entry for `+`, and a plain `=` gives none.
  const [precedence, operate] = BINARY[next().text.slice(0, -1)] ?? [];
  const right = assignment() as Run<number>;
  return (scope) => {
    const object = base(scope);
    const name = key(scope);
    let value: unknown;
    if (operate) {
      const old = guard(read(object, name)) as number;
      if (precedence > LAST_LOGICAL) value = operate(old, right(scope));
      else if (operate(old, 0)) return old;
      else value = right(scope);
    } else {
      value = right(scope);
    }
    write(object, name, value);
    return value;
  };
}

/** An expression with no comma at its top. */
export function assignment(): Code {
  return nested((): Code => {
    const first = token;
    const after = following();
    if (after === '=>') return arrowFunction();
    if (after === '=' && (is('[') || is('{'))) {
      const store = pattern();
      next();
      const right = assignment();
      return (scope) => {
        const value = right(scope);
        store(scope, value);
        return value;
      };
    }
    const code = binary(0);
    // Comparisons have been read by now, so any other sign that ends in `=` assigns.
    if (token.text.endsWith('=')) return assignTo(code, first);
    if (!eat('?')) return code;
    const then = assignment();
    expect(':');
    const otherwise = assignment();
    return (scope) => (code(scope) ? then(scope) : otherwise(scope));
  });
}

export function expression(): Code {
  const first = assignment();
  if (!eat(',')) return first;
  const rest = nested(expression);
  return (scope) => {
    first(scope);
    return rest(scope);
  };
}
