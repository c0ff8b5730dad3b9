// Where the view of a component's element is, and whether a server has put it there.
import { serverRootOf } from '../../element/hydration/server-root.js';
import { isHost } from './hosting.js';

/** The elements whose shadow root, left by a server or an earlier definition, only passes their children through. */
export const passingThrough = /* @__PURE__ */ new WeakSet<Node>();

/** The shadow root that holds the view of a component's element, unless the view is among its children. */
export function viewRootOf(host: Element): ShadowRoot | null {
  return passingThrough.has(host) ? null : host.shadowRoot;
}

/** The shadow root of a component's element, or the element itself, if it holds a server's view that has yet to hydrate. */
export function servedRootOf(node: Node): ParentNode | undefined {
  return isHost(node) ? serverRootOf(node, node.shadowRoot ?? node) : undefined;
}
