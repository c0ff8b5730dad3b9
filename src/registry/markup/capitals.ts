// HTML lower-cases the name of an attribute, so one that is an expression does not say how its param is spelt.
import type { Params } from '../../bindings/parsing/params.js';
import { propsOf } from '../definition/config.js';
import { detailsOf } from '../definition/definition.js';
import { loadedDefinition } from '../loading/loading.js';
import { wordsOf } from '../params/definition-words.js';

/** A prototype that finds `badgefield` on `params` for code that asks for `badgeField`. */
function inAnyCase(params: Params, keys: readonly string[]): object {
  const find = (key: string | symbol): string | undefined =>
    typeof key === 'string' ? keys.find((each) => each === key.toLowerCase()) : undefined;
  return new Proxy(
    {},
    {
      has: (target, key) => key in target || !!find(key),
      get(target, key, receiver): unknown {
        const found = !(key in target) && find(key);
        return found ? params[found] : Reflect.get(target, key, receiver);
      },
    },
  );
}

/** Adds to `params` the definition's own spelling of each of `keys` that is no prop. */
export function restoreCapitals(params: Params, keys: readonly string[], name: string): void {
  const definition = loadedDefinition(name);
  const config = definition ? detailsOf(definition).config : {};
  const props = propsOf(config) ?? {};
  const undeclared = keys.filter((key) => !Object.hasOwn(props, key));
  if (!undeclared.length) return;
  for (const word of wordsOf(name, config)) {
    const key = word.toLowerCase();
    if (/^[a-z]/.test(word) && undeclared.includes(key) && !Object.hasOwn(params, word))
      params[word] = params[key];
  }
  Object.setPrototypeOf(params, inAnyCase(params, undeclared));
}
