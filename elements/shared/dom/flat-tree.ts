import { builtIn, matches } from './built-in.js';

/** The elements inside `parent` as they are rendered: through slots and open shadow roots. */
export function flatDescendants(parent: Element): HTMLElement[] {
  const children =
    parent.localName === 'slot'
      ? (parent as HTMLSlotElement).assignedElements({ flatten: true })
      : [...builtIn<ParentNode, 'children'>(builtIn(parent, 'shadowRoot') ?? parent, 'children')];
  return children.flatMap((child) => [child as HTMLElement, ...flatDescendants(child)]);
}

/** `node` and then its ancestors as they are rendered: through slots and shadow roots. */
export function flatAncestors(node: Node | null | undefined): Node[] {
  if (!node) return [];
  const parent =
    node.nodeType === Node.DOCUMENT_FRAGMENT_NODE
      ? (node as Partial<ShadowRoot>).host
      : (builtIn(node as Element, 'assignedSlot') ?? builtIn(node, 'parentNode'));
  return [node, ...flatAncestors(parent)];
}

export function isDialog(target: EventTarget): target is HTMLDialogElement {
  return (target as Partial<Element>).localName === 'dialog';
}

/** The innermost native dialog that an event passes through. */
export function nearestDialog(event: Event): EventTarget | undefined {
  return event.composedPath().find(isDialog);
}

export function isModal(target: EventTarget): target is HTMLDialogElement {
  return isDialog(target) && matches(target, ':modal');
}
