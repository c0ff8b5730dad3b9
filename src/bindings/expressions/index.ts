import { constant, type Code, type Run, type Scope } from './code.js';
import { begin, fail, is, next } from './cursor.js';
import type { Bag } from './guard.js';
import { resolvingNames } from './names.js';
import { expression, storeIn } from './operators.js';

export { splitBindings, type BindingPair } from './split.js';

export interface Expression {
  source: string;
  evaluate(context: object, element: Node | undefined): unknown;
  /** Present when the expression is a name or ends in a member. */
  assign?: (context: object, element: Node | undefined, value: unknown) => void;
  /** Whether it names a variable, or `this`, that it does not declare. */
  hasFreeNames: boolean;
}

/** Keeps a page that generates its bindings from filling memory with them. */
const MAX_CACHED = 10_000;

const cache = /* @__PURE__ */ new Map<string, Expression>();

const NONE: Bag = {};

/** One scope object is reused for every evaluation, which saves an allocation for every binding of every row. */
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
function bindingValue(): Code {
  const code = is('') ? constant(undefined) : expression();
  while (is(';')) next();
  if (!is('')) fail();
  return code;
}

/** Syntax errors, and unknown names when evaluated, throw errors with a `position` in `source`. */
export function compile(source: string): Expression {
  let compiled = cache.get(source);
  if (!compiled) {
    begin(source);
    const [code, hasFreeNames] = resolvingNames(bindingValue);
    compiled = { source, hasFreeNames, evaluate: (context, element) => runIn(code, context, element) };
    if (code.reference?.write) {
      const store = storeIn(code);
      compiled.assign = (context, element, value) => {
        runIn((scope) => store(scope, value), context, element);
      };
    }
    if (cache.size === MAX_CACHED) cache.clear();
    cache.set(source, compiled);
  }
  return compiled;
}
