/** The elements inside `parent` as they are rendered: through slots and open shadow roots. */
export function flatDescendants(parent: Element): HTMLElement[] {
  const children =
    parent instanceof HTMLSlotElement
      ? parent.assignedElements({ flatten: true })
      : [...(parent.shadowRoot ?? parent).children];
  return children.flatMap((child) => [child as HTMLElement, ...flatDescendants(child)]);
}

/** The innermost native dialog that an event passes through. */
export function nearestDialog(event: Event): EventTarget | undefined {
  return event.composedPath().find((target) => target instanceof HTMLDialogElement);
}
