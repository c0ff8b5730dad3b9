import { detailsOf, type ComponentDefinition } from '../definition/definition.js';
import { hasTemplateChild } from './stage.js';
import { lightDom, markup } from './view.js';

/** Fetches what a Lit template needs for the children of `node`. Gives nothing if that is all there. */
export function partsForChildren(node: Node, definition: ComponentDefinition): Promise<unknown> | undefined {
  const { config, render } = detailsOf(definition);
  if (markup.value || !render) return undefined;
  if (hasTemplateChild(node)) return markup.load();
  return config.shadow === false && !lightDom.value ? lightDom.load() : undefined;
}
