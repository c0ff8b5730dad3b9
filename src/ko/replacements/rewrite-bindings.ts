import type { Replacements } from '../../bindings/core/replacements.js';
import { splitBindings } from '../../bindings/expressions/index.js';

export type PreProcess = (text: string, options: { valueAccessors: true; bindingParams?: true }) => string;

/** `preProcess` gives the source of a function for each binding. The binding becomes a call of that function. */
export function rewriteWith(preProcess: PreProcess): Replacements['rewriteBindings'] {
  return (text, isParams) =>
    splitBindings(preProcess(text, { valueAccessors: true, ...(isParams && { bindingParams: true }) }))
      .map(({ key, value }) => `${JSON.stringify(key)}:(${value})()`)
      .join();
}
