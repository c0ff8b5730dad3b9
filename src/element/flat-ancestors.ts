import { builtIn } from './built-in.js';

/** `node` and then its ancestors as they are rendered: through slots and shadow roots. */
export function flatAncestors(node: Node | null | undefined): Node[] {
  if (!node) return [];
  const parent =
    node.nodeType === Node.DOCUMENT_FRAGMENT_NODE
      ? (node as Partial<ShadowRoot>).host
      : (builtIn(node as Element, 'assignedSlot') ?? builtIn(node, 'parentNode'));
  return [node, ...flatAncestors(parent)];
}
