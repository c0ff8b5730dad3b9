import { childNodes, endOf } from '../../bindings/dom/virtual-elements.js';

/** The page's children of each component that has slots and no shadow root. */
export const lightChildren = /* @__PURE__ */ new WeakMap<Node, { readonly nodes: ChildNode[] }>();

function collect(
  nodes: readonly ChildNode[],
  slots: HTMLSlotElement[],
  isGiven: (node: Node) => boolean,
): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node.nodeType === Node.TEXT_NODE) continue;
    const inner = lightChildren.get(node);
    if (inner) {
      // Its output has its own slots, but the children that it was given are still part of this template.
      collect(inner.nodes, slots, isGiven);
      const end = endOf(node);
      if (end) index = Math.max(index, nodes.indexOf(end));
      continue;
    }
    if (node.nodeName === 'SLOT') slots.push(node as HTMLSlotElement);
    if (node.firstChild && !isGiven(node)) collect([...node.childNodes], slots, isGiven);
  }
}

/** The slots that show what the page wrote, in which any further slot is the page's. */
export const occupiedSlots = /* @__PURE__ */ new WeakSet<Node>();

/** Those of them that show a `<template>`, and so take no children. */
export const scopedSlots = /* @__PURE__ */ new WeakSet<Node>();

/** The slots that a component's own template has put in `container`, in their order. */
export function ownSlots(container: Node): HTMLSlotElement[] {
  const slots: HTMLSlotElement[] = [];
  const nodes = endOf(container) ? childNodes(container) : [...container.childNodes];
  collect(nodes, slots, (node) => occupiedSlots.has(node));
  return slots;
}
