/** The host of `node`, if that is a shadow root. It goes by node type, because each window has its own classes. */
export function shadowHost(node: Node): Element | undefined {
  return node.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? (node as Partial<ShadowRoot>).host : undefined;
}
