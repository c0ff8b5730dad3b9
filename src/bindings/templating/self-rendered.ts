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

/**
 * Call this before `copy` is connected, and the function that it returns afterwards. That function removes the
 * copied children which the element has just rendered a second time.
 */
export function watchRendering(copy: Element): () => void {
  const copied = [...copy.childNodes];
  return () => {
    for (const added of [...copy.childNodes].filter((child) => !copied.includes(child as ChildNode))) {
      const duplicate = copied.findLast((child) => child.parentNode === copy && child.isEqualNode(added));
      if (duplicate) {
        duplicate.remove();
        continue;
      }
      // The element may instead have wrapped its children, which were already wrapped. Remove the inner wrapper.
      const wrapper = copied.find((child) => added.contains(child) && sameTag(child, added));
      wrapper?.replaceWith(...wrapper.childNodes);
    }
  };
}
