import { inertDocument } from '../dom/markup.js';

/** The children that the author gave an element, where a component has put its own in their place. */
export const authoredChildren = /* @__PURE__ */ new WeakMap<Node, readonly Node[]>();

interface LitPart {
  startNode: Node;
  endNode: Node | null;
}

function childrenAsWritten(node: Node): readonly Node[] {
  const authored = authoredChildren.get(node);
  if (authored) return authored;
  const children = [...node.childNodes] as Node[];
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
  if (node.firstChild && node.nodeName !== 'TEMPLATE') {
    for (const child of childrenAsWritten(node)) copy.appendChild(copyAsWritten(child, onCopy));
  }
  onCopy?.(node, copy);
  return copy;
}
