import { camelCase } from '../../bindings/dom/camel-case.js';
import { propsOf, type ComponentConfig } from '../definition/config.js';
import { detailsOf } from '../definition/definition.js';
import { registeredConfig } from '../loading/inheritance.js';
import { loadedDefinition } from '../loading/loading.js';
import { isParamAttribute } from './attribute-params.js';
import { readsExpressions } from './reads-expressions.js';

/** HTML lower-cases the name of an attribute, so `badgeField` and `badge-field` are compared in this form. */
const fold = (name: string): string => camelCase(name).toLowerCase();

/** Each attribute of `node` that is an expression, with the param that it gives. */
function expressionAttributes(node: Element, config: ComponentConfig | undefined): [string, string][] {
  const props = Object.entries((config && propsOf(config)) ?? {});
  return node.getAttributeNames().flatMap((attribute): [string, string][] => {
    if (attribute === 'params' || attribute === 'data-bind') return [];
    const [prop] =
      props.find(([, declared]) => Object(declared).attribute === attribute) ??
      props.find(([key]) => key === camelCase(attribute)) ??
      props.find(([key]) => fold(key) === fold(attribute)) ??
      [];
    return prop || isParamAttribute(attribute) ? [[attribute, prop ?? camelCase(attribute)]] : [];
  });
}

/** The same for the element of the component `name`, as far as its definition is known. */
export function expressionsOn(node: Element, name: string): [string, string][] {
  const loaded = loadedDefinition(name);
  const details = loaded && detailsOf(loaded);
  const config = details ? details.config : registeredConfig(name);
  // An element class reads its attributes itself.
  const isClass = !!details?.elementClass || typeof config === 'function';
  return name && !isClass && readsExpressions(name, config) ? expressionAttributes(node, config) : [];
}

/** The attributes of a component with `attributeExpressions`, as the text of a `params` attribute. */
export function attributeParams(node: Element, name: string): string {
  // The line break ends a comment. An attribute with no value is true, as in HTML.
  return expressionsOn(node, name)
    .map(([attribute, key]) => `"${key}": (${node.getAttribute(attribute)?.trim() || true}\n)`)
    .join();
}
