// Lit's renderer writes a shadow root before it has come to the tag's children. The render that hydrates such a root
// has to give what the server's gave, so it does not look at the children either, and an ordinary update follows.

/** The comment by which a shadow root says that it was rendered without the children. */
export const CHILDREN_UNSEEN = 'children-unseen';

/** The elements that are rendering without their children, and whether each has asked for them. */
const asked = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether this render may depend on the element's children. */
export function seesChildren(element: Element): boolean {
  if (!asked.has(element)) return true;
  asked.set(element, true);
  return false;
}

export function hideChildren(element: object): void {
  asked.set(element, false);
}

/** Returns whether the element has asked for its children while they were hidden. */
export function showChildren(element: object): boolean {
  const wasAsked = !!asked.get(element);
  asked.delete(element);
  return wasAsked;
}
