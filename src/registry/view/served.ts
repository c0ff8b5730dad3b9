// The first render of a Lit template that a server has rendered already.
import { LitElement, type RenderOptions } from 'lit';
import { takeOver } from '../../element/hydration/server-root.js';
import { keepingFocus } from './light/focus.js';

/** With `shadow: false` the content has only waited in the shadow root, which cannot be removed. */
function moveOut(host: Element, root: ShadowRoot): void {
  keepingFocus(host, () => {
    host.append(...root.childNodes);
    root.append(host.ownerDocument.createElement('slot'));
  });
}

/**
 * Hydrates the server's nodes in `container`, which is `host` or its shadow root, or else replaces them. Hydration, ours
 * and Lit's, is to be had only through the update of a `LitElement`. So it is given a stand-in for one.
 */
export function hydrateView(
  host: Element,
  container: ParentNode,
  render: () => unknown,
  options: RenderOptions,
): void {
  if (container === host && host.shadowRoot) moveOut(host, host.shadowRoot);
  for (const style of container.querySelectorAll(':scope > [data-until-hydrated]')) style.remove();
  const members = {
    localName: host.localName,
    isConnected: true,
    shadowRoot: container,
    renderRoot: container,
    renderOptions: options,
    render,
    requestUpdate: (): void => undefined,
    getAttributeNames: (): string[] => host.getAttributeNames(),
    getAttribute: (name: string): string | null => host.getAttribute(name),
    removeAttribute: (name: string): void => host.removeAttribute(name),
  };
  const standIn = Object.create(
    LitElement.prototype,
    Object.getOwnPropertyDescriptors(members),
  ) as LitElement;
  takeOver(standIn, () => standIn['update'](new Map()));
}
