import type { Accessors, AllBindings } from '../core/handler.js';
import { evaluateAll } from '../parsing/parse-bindings.js';

/** As much of `AllBindings` as our own handlers use. It is a tenth of the size, and each row holds several. */
class BindingLookup {
  declare readonly accessors: Accessors;

  constructor(accessors: Accessors) {
    this.accessors = accessors;
  }

  has(key: string): boolean {
    return Object.hasOwn(this.accessors, key);
  }

  get(key: string): unknown {
    return this.has(key) ? this.accessors[key]() : undefined;
  }
}

/** The `allBindings` for built-in handlers, which cannot be called. */
export function lookupFor(accessors: Accessors): AllBindings {
  return new BindingLookup(accessors) as unknown as AllBindings;
}

/** `all` with everything that other people's handlers expect of it. */
export function inFull(all: AllBindings): AllBindings {
  if (!(all instanceof BindingLookup)) return all;
  const methods = { has: all.has.bind(all), get: all.get.bind(all) };
  return Object.assign(() => evaluateAll(all.accessors), methods) as AllBindings;
}
