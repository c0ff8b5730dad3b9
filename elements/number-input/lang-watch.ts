import type { ReactiveElement } from 'lit';

const watching = /* @__PURE__ */ new Set<ReactiveElement>();
/** One for all, because a table may hold thousands of fields. */
let observer: MutationObserver | undefined;

/** Renders `element` again when a `lang` attribute changes in its tree or in one around it. */
export function watchLang(element: ReactiveElement): void {
  watching.add(element);
  observer ??= new MutationObserver(() => watching.forEach((each) => each.requestUpdate()));
  for (let node: Node | undefined = element; node;) {
    const root: Node = node.getRootNode();
    observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
    node = root instanceof ShadowRoot ? root.host : undefined;
  }
}

export function unwatchLang(element: ReactiveElement): void {
  watching.delete(element);
  if (!watching.size) observer?.disconnect();
}
