import { focusedElement as innermostFocus } from '../../elements/shared/dom/focus.js';
import { flatAncestors } from '../../src/element/flat-ancestors.js';

export function focusedElement(): HTMLElement {
  return innermostFocus() ?? document.body;
}

export function requireDom(helper: string): void {
  if (typeof document === 'undefined')
    throw new Error(`${helper}: there is no document; run this test in the jsdom or happy-dom environment.`);
}

function shownChildren(parent: ParentNode): Element[] {
  const assigned = parent instanceof HTMLSlotElement ? parent.assignedNodes() : [];
  if (assigned.length) return assigned.filter((node) => node instanceof Element);
  return [...((parent as Partial<Element>).shadowRoot ?? parent).children];
}

/** The elements under `root` in the order in which they are drawn: through open shadow roots and slots. */
export function elementsUnder(root: ParentNode): HTMLElement[] {
  return shownChildren(root).flatMap((child) => [child as HTMLElement, ...elementsUnder(child)]);
}

/** The element and those that it is drawn in, from the inside out. */
export function elementsAround(element: Element): Element[] {
  return flatAncestors(element).filter((node) => node instanceof Element);
}

export function isFormAssociated(element: Element): boolean {
  const definition = customElements.get(element.localName) as { formAssociated?: boolean } | undefined;
  return !!definition?.formAssociated;
}
