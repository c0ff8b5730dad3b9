import { camelCase } from '../../bindings/dom/camel-case.js';
import type { ComponentConfig } from '../definition/config.js';
import { detailsOf } from '../definition/definition.js';
import { loadedDefinition } from '../loading/loading.js';
import { registrations } from '../loading/registrations.js';
import { paramAttributes } from './attribute-params.js';

/** The attributes of a component with `attributeExpressions`, as the text of a `params` attribute. */
export function attributeParams(node: Element, name: string): string | undefined {
  const loaded = loadedDefinition(name);
  const config = loaded ? detailsOf(loaded).config : (registrations.get(name) as ComponentConfig | undefined);
  if (!config?.attributeExpressions) return undefined;
  // The line break ends a comment. An attribute with no value is true, as in HTML.
  return paramAttributes(node)
    .map((attribute) => `"${camelCase(attribute)}": (${node.getAttribute(attribute)?.trim() || true}\n)`)
    .join();
}
