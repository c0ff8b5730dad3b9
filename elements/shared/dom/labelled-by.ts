/**
 * Labels `target`, in the shadow root of `host`, with the elements that the host's `aria-labelledby` points at, or
 * else with the element whose id is `ownId`. Ids do not cross a shadow boundary, but element references do.
 */
export function passLabelledBy(host: Element, target: Element, ownId?: string): void {
  const labels = host.ariaLabelledByElements;
  if (labels?.length) target.ariaLabelledByElements = labels;
  else if (ownId) target.setAttribute('aria-labelledby', ownId);
  else target.removeAttribute('aria-labelledby');
}
