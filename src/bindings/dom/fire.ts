/** Fires a plain event that bubbles. Its class is that of the element's window, because jsdom refuses Node's own. */
export function fire(element: Element, type: string): void {
  const view = element.ownerDocument.defaultView ?? window;
  element.dispatchEvent(new view.Event(type, { bubbles: true }));
}
