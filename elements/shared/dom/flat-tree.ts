/** The elements inside `parent` as they are rendered: through slots and open shadow roots. */
export function flatDescendants(parent: Element): HTMLElement[] {
  const children =
    parent instanceof HTMLSlotElement
      ? parent.assignedElements({ flatten: true })
      : [...(parent.shadowRoot ?? parent).children];
  return children.flatMap((child) => [child as HTMLElement, ...flatDescendants(child)]);
}

/** `node` and then its ancestors as they are rendered: through slots and shadow roots. */
export function flatAncestors(node: Node | null): Node[] {
  if (!node) return [];
  const parent = node instanceof ShadowRoot ? node.host : ((node as Element).assignedSlot ?? node.parentNode);
  return [node, ...flatAncestors(parent)];
}

/** The innermost native dialog that an event passes through. */
export function nearestDialog(event: Event): EventTarget | undefined {
  return event.composedPath().find((target) => target instanceof HTMLDialogElement);
}

export function isModal(target: EventTarget): target is HTMLDialogElement {
  return target instanceof HTMLDialogElement && target.matches(':modal');
}
