// Compiles destructuring, in declarations (which have a `kind`) and in assignments.
import { access } from './access.js';
import { constant, type Run, type Store } from './code.js';
import { eat, expect, fail, following, identifier, is, list, nested, token } from './cursor.js';
import { guard, type Bag } from './guard.js';
import { propertyKey } from './literals.js';
import { declare, type Kind } from './names.js';
import { assignment, storeIn } from './operators.js';

export interface Part {
  store?: Store;
  rest?: boolean;
  hasDefault?: boolean;
}

export function pattern(kind?: Kind): Store {
  return nested(() => {
    const first = token;
    // In an assignment, a bracket that is followed by a member or a call starts a literal, as in `[a][0] = 1`.
    if (kind || !/^[.[(]$/.test(following() ?? '')) {
      if (eat('[')) return sequence(list(']', () => (is(',') ? {} : part(kind))));
      if (eat('{')) return objectPattern(kind);
    }
    return kind ? declare(identifier(), kind, first) : storeIn(access(), first);
  });
}

/** A parameter, or an element or property of a pattern. */
export function part(kind?: Kind): Part & { store: Store } {
  const rest = eat('...');
  const store = pattern(kind);
  if (rest && (is(',') || is('='))) fail();
  if (!eat('=')) return { store, rest };
  const fallback = assignment();
  return {
    store: (scope, value) => store(scope, value === undefined ? fallback(scope) : value),
    hasDefault: true,
  };
}

/** Takes from an iterable no more than the parts need. */
export function sequence(parts: Part[]): Store {
  return (scope, iterable) => {
    const iterator = (iterable as Iterable<unknown>)[Symbol.iterator]();
    let done: boolean | undefined;
    const take = (): unknown => {
      const step = done ? undefined : iterator.next();
      done = !step || step.done;
      return done ? undefined : guard(step?.value);
    };
    try {
      for (const { store, rest } of parts) {
        let value = take();
        if (rest) {
          const values = [];
          while (!done) {
            values.push(value);
            value = take();
          }
          value = values;
        }
        store?.(scope, value);
      }
    } finally {
      if (!done) iterator.return?.();
    }
  };
}

function objectPattern(kind?: Kind): Store {
  const properties = list('}', (): [key: Run | undefined, store: Store] => {
    let key: Run | undefined;
    if (following() === ':') {
      key = propertyKey();
      expect(':');
    } else if (!is('...')) {
      if (token.type !== 'name') fail();
      key = constant(token.text);
    }
    return [key, part(kind).store];
  });
  return (scope, object) => {
    if (object == null) throw new TypeError(`Cannot destructure ${object}`);
    const taken: string[] = [];
    for (const [key, store] of properties) {
      if (key) {
        const name = key(scope) as string;
        taken.push(name);
        store(scope, guard((object as Bag)[name]));
      } else {
        const rest = { ...object };
        for (const name of taken) Reflect.deleteProperty(rest, name);
        store(scope, rest);
      }
    }
  };
}
