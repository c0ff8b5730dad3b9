// A row may hold a `<slot>`, through which a framework shows content that is a child of the list.

function slottedIn(parent: Element): Node[] {
  return [...parent.querySelectorAll('slot')].flatMap((slot) => slot.assignedNodes());
}

/** The text of a part of a row, with that of what is slotted into it. */
export function textIn(parent: Element): string {
  return [parent, ...slottedIn(parent)].map((node) => node.textContent).join('');
}

/** Whether the focus is in something that is slotted into `parent`. */
export function hasSlottedFocus(parent: Element): boolean {
  return slottedIn(parent).some((node) => node.contains((node.getRootNode() as Document).activeElement));
}
