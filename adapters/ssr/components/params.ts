import { toContext } from '../../../src/bindings/core/context.js';
import { evaluateParams, type Params } from '../../../src/bindings/parsing/params.js';
import { paramsText } from '../../../src/bindings/parsing/provider.js';
import { restoreCapitals } from '../../../src/registry/markup/capitals.js';
import { expressionsOn } from '../../../src/registry/params/attribute-expressions.js';
import { NeedsBrowser } from './faults.js';

const STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const KEY_OR_LITERAL = /[\w$]+\s*:|-?\b\d+(\.\d+)?(e[-+]?\d+)?\b|\b(true|false|null|undefined)\b/g;

/** Whether an expression is only strings, numbers, keywords, arrays and objects. */
function isPlainData(text: string | null): boolean {
  return /^[\s[\]{},:]*$/.test((text ?? '').replaceAll(STRING, ' ').replaceAll(KEY_OR_LITERAL, ' '));
}

/**
 * The params that are written on an element. Their names are those of `author`, the view model or element whose Lit
 * template has the tag. A page's own markup may hold what its users wrote, so a server runs none of its code.
 */
export function writtenParams(element: Element, name: string, author: object | undefined): Params {
  const expressions = expressionsOn(element, name);
  const attributes = ['params', ...expressions.map(([attribute]) => attribute)];
  if (!author && !attributes.every((attribute) => isPlainData(element.getAttribute(attribute))))
    throw new NeedsBrowser('its params are code.');
  const params = evaluateParams(paramsText(element, name), toContext(author), element);
  const keys = expressions.map(([, key]) => key);
  if (keys.length) restoreCapitals(params, keys, name);
  return params;
}
