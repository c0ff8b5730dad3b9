import { detailsOf, type ComponentDefinition } from '../definition/definition.js';
import { featuresOf } from '../definition/features.js';
import { Part } from '../loading/part.js';
import { contextPart } from '../tags/context-requests.js';
import { controlHost, isControl } from '../tags/host.js';
import { partsForChildren } from '../view/children-parts.js';
import type { Request } from '../view/presenter.js';
import { contextOf, markup } from '../view/view.js';
import type { transition } from './transitions.js';

export const transitions = /* @__PURE__ */ new Part<typeof transition>('transitions');

/** What a component has to wait for before it can be shown, if anything. Ask again when that is over. */
export function missingParts(
  node: Node,
  { outer }: Request,
  definition: ComponentDefinition,
): Promise<unknown> | undefined {
  const { config } = detailsOf(definition);
  const features = featuresOf(config);
  const fetches = [
    // In a context, the children that the page gave it are to be bound.
    !markup.value && (definition.template ?? contextOf(outer)) && markup.load(),
    !controlHost.value && isControl(config) && controlHost.load(),
    !contextPart.value && (features?.provide ?? features?.inject) && contextPart.load(),
    !transitions.value && config.transition === true && transitions.load(),
    partsForChildren(node, definition),
  ];
  if (fetches.some(Boolean)) return Promise.all(fetches);
  // What it injects has to be there for its hooks, so the components around it start first.
  return features?.inject && contextPart.value?.providersAhead(node);
}
