import { builtIn } from './built-in.js';
import { shadowHost } from './shadow-host.js';

/** `node` and then its ancestors as they are rendered: through slots and shadow roots. */
export function flatAncestors(node: Node | null | undefined): Node[] {
  if (!node) return [];
  const parent = shadowHost(node) ?? builtIn(node as Element, 'assignedSlot') ?? builtIn(node, 'parentNode');
  return [node, ...flatAncestors(parent)];
}
