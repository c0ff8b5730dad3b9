import { inertDocument } from '../dom/markup.js';

/** The children that the author gave an element, where a component has put its own in their place. */
export const authoredChildren = /* @__PURE__ */ new WeakMap<Node, readonly Node[]>();

/** On the element of a component whose children are its output, so that a copy of it can tell. */
export const RENDERED = 'data-knockon-rendered';

/** On a child that a component has made from a `<template>`, for one of its slots. */
export const SLOT_ROW = 'data-knockon-row';

export function isSlotRow(node: Node): boolean {
  return !!(node as Partial<Element>).hasAttribute?.(SLOT_ROW);
}

interface LitPart {
  startNode: Node;
  endNode: Node | null;
}

function childrenAsWritten(node: Node): readonly Node[] {
  const authored = authoredChildren.get(node);
  if (authored) return authored;
  const children = [...node.childNodes].filter((child) => !isSlotRow(child)) as Node[];
  // A Lit element with no shadow root renders between two markers of its own.
  const part = 'renderRoot' in node && (node as { _$litPart$?: LitPart })._$litPart$;
  if (!part) return children;
  const start = children.indexOf(part.startNode);
  if (start < 0) return children;
  const end = part.endNode ? children.indexOf(part.endNode) : children.length;
  children.splice(start, end - start);
  return children;
}

/** An inert copy of `node` as its author wrote it, without what components have rendered into it. */
export function copyAsWritten(node: Node, onCopy?: (original: Node, copy: Node) => void): Node {
  const copy = inertDocument().importNode(node, node.nodeName === 'TEMPLATE');
  const isRendered = authoredChildren.has(node);
  if (isRendered) (copy as Partial<Element>).removeAttribute?.(RENDERED);
  if (node.firstChild ? node.nodeName !== 'TEMPLATE' : isRendered && node.nodeType === Node.ELEMENT_NODE) {
    for (const child of childrenAsWritten(node)) copy.appendChild(copyAsWritten(child, onCopy));
  }
  onCopy?.(node, copy);
  return copy;
}
