// A custom element with no shadow root may add to its own children when it is connected. If it has done so by the
// time its markup becomes a template, each copy would hold that output twice. Which children it made cannot be
// seen on the element, but it can from what a copy of it does.
import { hooks } from '../core/hooks.js';
import { isCustom } from '../dom/custom-elements.js';
import { peekState } from '../dom/node-state.js';

/** Whether `node` may hold children of its own making. */
export function mayHaveRendered(node: Node): boolean {
  return (
    isCustom(node) &&
    node.isConnected &&
    !!node.firstChild &&
    !(node as Element).shadowRoot &&
    !peekState(node)?.keepsContent &&
    !hooks.components?.nameFor(node as Element) &&
    (node as Element).matches(':defined')
  );
}

function sameTag(a: Node, b: Node): boolean {
  return a.cloneNode().isEqualNode(b.cloneNode());
}

/** Call it before `copy` is connected, and what it returns after: that drops what has been rendered again. */
export function watchRendering(copy: Element): () => void {
  const copied = [...copy.childNodes];
  return () => {
    for (const added of [...copy.childNodes].filter((child) => !copied.includes(child as ChildNode))) {
      const twin = copied.findLast((child) => child.parentNode === copy && child.isEqualNode(added));
      twin?.remove();
      // It has wrapped its children, which were already wrapped.
      const wrapper = twin
        ? undefined
        : copied.find((child) => added.contains(child) && sameTag(child, added));
      wrapper?.replaceWith(...wrapper.childNodes);
    }
  };
}
