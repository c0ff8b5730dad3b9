// Markup that the `html` binding inserts is untrusted data. Bindings do not walk into it, but a component in it
// would start by itself, and an `id` in it could pose as a template's. This module lets both be prevented.
import { peekState } from './node-state.js';

const inserted = /* @__PURE__ */ new WeakSet<Node>();

/** Notes that the children of `element` were made from data. */
export function markInserted(element: Element): void {
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) inserted.add(child);
}

/** Whether `node` was made from data, and no author has chosen to bind it since. */
export function isInserted(node: Node | null): boolean {
  for (; node && !peekState(node)?.bound; node = node.parentNode) if (inserted.has(node)) return true;
  return false;
}

function holdsInsertedMarkup(element: Element): boolean {
  return (
    isInserted(element) ||
    inserted.has(element.firstElementChild as Node) ||
    element.matches('textarea[data-bind]')
  );
}

/** As `getElementById`, but it passes over an element whose content is data. */
export function authoredById(root: Partial<Document | ShadowRoot>, id: string): Element | undefined {
  const first = root.getElementById?.(id);
  if (!first || !holdsInsertedMarkup(first)) return first ?? undefined;
  return [...(root.querySelectorAll?.('[id]') ?? [])].find(
    (each) => each.id === id && !holdsInsertedMarkup(each),
  );
}
