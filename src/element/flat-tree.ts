/** `element` and then its ancestors as they are rendered: through slots and shadow roots. */
export function renderedAncestors(element: Element): Element[] {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return [element, ...(parent ? renderedAncestors(parent) : [])];
}
