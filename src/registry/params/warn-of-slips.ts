import type { Params } from '../../bindings/parsing/params.js';
import { intendedName } from '../../signals/intended-name.js';
import { warn } from '../../signals/warn.js';
import type { ComponentConfig } from '../definition/config.js';
import { wordsOf } from './definition-words.js';

/**
 * A component may take params that it does not declare. So one is a slip only if it is close to a prop that has been
 * given nothing, and the definition never mentions it.
 */
export function warnOfSlips(name: string, config: ComponentConfig, props: object, params: Params): void {
  const unset = Object.keys(props).filter((key) => !Object.hasOwn(params, key));
  for (const key of Object.keys(params)) {
    const meant = key !== '$raw' && !Object.hasOwn(props, key) && intendedName(key, unset);
    if (meant && !wordsOf(name, config).has(key))
      warn(name, `has no prop for the param '${key}'; did you mean '${meant}'?`);
  }
}
