/** Runs `move`, and gives the focus back to an element in `root` that loses it by being moved. */
export function keepingFocus(root: Node, move: () => void): void {
  const focused = focusedIn(root);
  move();
  restoreFocus(focused);
}

/** The element that has the focus, through shadow roots, if it is in the same tree as `node`. */
export function focusedIn(node: Node): HTMLElement | undefined {
  let focused = (node.getRootNode() as Partial<ShadowRoot>).activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused && focused !== node.ownerDocument?.body ? (focused as HTMLElement) : undefined;
}

/** Focuses `element` again, unless other code has put the focus somewhere in the meantime. */
export function restoreFocus(element: HTMLElement | undefined): void {
  if (element?.isConnected && !focusedIn(element.ownerDocument.body)) element.focus({ preventScroll: true });
}
