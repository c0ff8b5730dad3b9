/** Whether any part of a box is inside the viewport of `view`. */
function isInViewport({ top, right, bottom, left }: DOMRect, view: Window): boolean {
  return bottom >= 0 && right >= 0 && top <= view.innerHeight && left <= view.innerWidth;
}

/**
 * Keeps a panel from floating beside an anchor that cannot be seen. It calls `onLeft` when the anchor goes out of
 * view. While the anchor has yet to come into view, as during a smooth scroll towards it, the panel is transparent.
 * Returns a function that ends the watch.
 */
export function watchAnchor(anchor: Element, panel: HTMLElement, onLeft: () => void): () => void {
  const view = anchor.ownerDocument.defaultView;
  // Simulated DOMs have no layout, and so no observer.
  if (!view?.IntersectionObserver) return () => undefined;

  const conceal = (concealed: boolean): void => {
    // Unlike `visibility`, these let the panel's content keep the focus.
    panel.style.opacity = concealed ? '0' : '';
    panel.style.pointerEvents = concealed ? 'none' : '';
  };
  const start = anchor.getBoundingClientRect();
  const hadBox = anchor.getClientRects().length > 0;
  let seen: boolean | undefined;

  const onChange = ({ isIntersecting, boundingClientRect: now }: IntersectionObserverEntry): void => {
    // The first report comes a frame late, by when the anchor may have been scrolled away.
    seen ??= hadBox && isInViewport(start, view) && (now.top !== start.top || now.left !== start.left);
    seen ||= isIntersecting;
    // An anchor with `display: contents` never intersects, although its content shows.
    conceal(!isIntersecting && (seen || anchor.getClientRects().length > 0));
    if (seen && !isIntersecting) onLeft();
  };
  const observer = new view.IntersectionObserver((entries) => entries.forEach(onChange), {
    root: anchor.ownerDocument,
  });
  observer.observe(anchor);
  return () => {
    observer.disconnect();
    conceal(false);
  };
}
