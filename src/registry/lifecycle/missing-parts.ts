import { detailsOf, type ComponentDefinition } from '../definition/definition.js';
import { featuresOf } from '../definition/features.js';
import { contextPart } from '../tags/context-requests.js';
import { controlHost, isControl } from '../tags/host.js';
import type { Request } from '../view/presenter.js';
import { contextOf, markup } from '../view/view.js';

/** Fetches the parts that showing a component takes and that are not there yet. Gives nothing if all are. */
export function missingParts(
  node: Node,
  { outer }: Request,
  definition: ComponentDefinition,
): Promise<unknown> | undefined {
  const features = featuresOf(detailsOf(definition).config);
  if (!contextPart.value && (features?.provide ?? features?.inject)) return contextPart.load();
  // What it injects has to be there for its hooks, so the components around it start first.
  const providers = features?.inject && contextPart.value?.providersAhead(node);
  if (providers) return providers;
  // In a context, the children that the page gave it are to be bound.
  const needsMarkup = !markup.value && (definition.template ?? contextOf(outer));
  const needsControl = !controlHost.value && isControl(detailsOf(definition).config);
  if (!needsMarkup && !needsControl) return undefined;
  return Promise.all([needsMarkup && markup.load(), needsControl && controlHost.load()]);
}
