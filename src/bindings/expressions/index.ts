import { constant, type Code, type Run, type Scope } from './code.js';
import { begin, eat, fail, is } from './cursor.js';
import type { Bag } from './guard.js';
import { linked } from './names.js';
import { expression, storeIn } from './operators.js';

export { splitBindings, type BindingPair } from './split.js';

export interface Expression {
  source: string;
  evaluate(context: object, element: Node | undefined): unknown;
  /** There when the expression is a name or ends in a member. */
  assign?: (context: object, element: Node | undefined, value: unknown) => void;
  /** Whether it names a variable, or `this`, that it does not declare. */
  hasFreeNames: boolean;
}

/** Keeps a page that generates its bindings from filling memory with them. */
const MAX_CACHED = 10_000;

const cache = /* @__PURE__ */ new Map<string, Expression>();

const NONE: Bag = {};

/** Lent to each evaluation in turn, which saves making a scope for every binding of every row. */
const outermost: Scope = { $context: NONE, $element: undefined, variables: NONE, parent: undefined };

function runIn(run: Run, context: object, element: Node | undefined): unknown {
  const { $context, $element } = outermost;
  outermost.$context = context as Bag;
  outermost.$element = element;
  try {
    return run(outermost);
  } finally {
    outermost.$context = $context;
    outermost.$element = $element;
  }
}

/** Knockout puts a value after `return`, so it may be empty or end in a semicolon. */
function value(): Code {
  const code = is('') ? constant(undefined) : expression();
  while (eat(';'));
  return is('') ? code : fail();
}

/** Syntax errors, and unknown names when evaluated, throw errors with a `position` in `source`. */
export function compile(source: string): Expression {
  let compiled = cache.get(source);
  if (!compiled) {
    begin(source);
    const [code, hasFreeNames] = linked(value);
    compiled = { source, hasFreeNames, evaluate: (context, element) => runIn(code, context, element) };
    if (code.reference?.write) {
      const store = storeIn(code);
      compiled.assign = (context, element, value) =>
        void runIn((scope) => store(scope, value), context, element);
    }
    if (cache.size === MAX_CACHED) cache.clear();
    cache.set(source, compiled);
  }
  return compiled;
}
