/**
 * Whether a server's renderer has made `element`, which then has attributes but is no DOM node. Lit's `isServer` cannot
 * tell: it is also true in a test under jsdom.
 */
export function onServer(element: object): boolean {
  return !('cloneNode' in element);
}
