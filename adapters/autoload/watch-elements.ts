/**
 * Calls `found` with each element that is in the document or enters it, at any depth of shadow roots. It cannot
 * see into a closed root that was attached before the call, or by the parser.
 */
export function watchElements(found: (element: Element) => void): void {
  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) {
      // A node that was adopted from another frame would fail an `instanceof` test.
      for (const node of addedNodes) if (node.nodeType === Node.ELEMENT_NODE) scan(node as Element);
    }
  });

  function visit(element: Element): void {
    found(element);
    if (element.shadowRoot) watch(element.shadowRoot);
  }

  function scan(element: Element): void {
    visit(element);
    if (element.firstElementChild) element.querySelectorAll('*').forEach(visit);
  }

  function watch(root: Document | ShadowRoot): void {
    observer.observe(root, { childList: true, subtree: true });
    root.querySelectorAll('*').forEach(visit);
  }

  // No mutation record or event reports a shadow root that is attached to an element already in the document.
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (init): ShadowRoot {
    const root = attachShadow.call(this, init);
    watch(root);
    return root;
  };

  watch(document);
  // A declarative shadow root is not reported either, and the parser may reach it well after its host. So scan
  // again once parsing is over.
  if (document.readyState === 'loading') {
    document.addEventListener('readystatechange', () => watch(document), { once: true });
  }
}
