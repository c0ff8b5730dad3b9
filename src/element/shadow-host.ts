/**
 * The host of `node`, if that is a shadow root. It goes by node type, because each window has its own classes. On a
 * server neither side of the comparison is defined, and only a shadow root has a host.
 */
export function shadowHost(node: Node): Element | undefined {
  return node.nodeType === node.DOCUMENT_FRAGMENT_NODE ? (node as Partial<ShadowRoot>).host : undefined;
}
