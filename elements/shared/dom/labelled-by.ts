/**
 * Names `target`, in the shadow root of `host`, after what the host's `aria-labelledby` points at, or else after
 * the id `own`. An id does not reach into a shadow root, but a reference to the element does.
 */
export function passLabelledBy(host: Element, target: Element, own?: string): void {
  const labels = host.ariaLabelledByElements;
  if (labels?.length) target.ariaLabelledByElements = labels;
  else if (own) target.setAttribute('aria-labelledby', own);
  else target.removeAttribute('aria-labelledby');
}
