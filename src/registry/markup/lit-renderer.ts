import type { RootPart } from 'lit';
import { shadowHost } from '../../element/shadow-host.js';
import type { LitScans } from '../params/written-params.js';

/** Lit keeps a render on its container, or on the node that it was told to render before. */
function partOn(node: Node): RootPart | undefined {
  return (node as { _$litPart$?: RootPart })._$litPart$;
}

function scanParts(parent: Node): Map<Node, RootPart> {
  const parts = new Map<Node, RootPart>();
  for (const owner of [parent, ...parent.childNodes]) {
    const part = partOn(owner);
    if (part?.startNode?.parentNode !== parent) continue;
    for (let node = part.startNode.nextSibling; node && node !== part.endNode; node = node.nextSibling)
      if (!parts.has(node)) parts.set(node, part);
  }
  return parts;
}

/** The view model or the element whose Lit template has rendered `element`, if there is one. */
export function rendererOf(element: Element, scans: LitScans = new Map()): object | undefined {
  // A component with no shadow root moves its children into its slots, and they still belong to whoever wrote them.
  let isSlotted = false;
  for (let node: Node = element; node.parentNode; node = node.parentNode) {
    const parent = node.parentNode;
    const scan = scans.get(parent) ?? scanParts(parent);
    scans.set(parent, scan);
    const part = scan.get(node);
    if (part) {
      if (!isSlotted || shadowHost(parent)) return part.options?.host;
      isSlotted = false;
    }
    isSlotted ||= (parent as Partial<Element>).localName === 'slot';
  }
  return undefined;
}
