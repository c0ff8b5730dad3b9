import type { ReactiveElement } from 'lit';
import { SHOW_ELEMENTS_AND_COMMENTS } from '../../bindings/dom/disposal.js';
import { Mount } from './mount.js';

/** Work that an element has in hand besides its own rendering. */
export const pendingWork = /* @__PURE__ */ new WeakMap<Node, Promise<unknown>>();

function findWork(root: Node, strict: boolean, waits: Promise<unknown>[]): Promise<unknown>[] {
  const walker = document.createTreeWalker(root, SHOW_ELEMENTS_AND_COMMENTS);
  for (let node: Node | null = root; node; node = walker.nextNode()) {
    const mount = Mount.at(node);
    const pending = pendingWork.get(node);
    const element = node as Partial<ReactiveElement>;
    if (strict && mount?.status === 'failed' && !pendingWork.has(node.parentNode as Node)) throw mount.error;
    if (mount?.busy || (strict && mount?.status === 'waiting')) waits.push(mount.changed());
    if (pending) waits.push(pending);
    // Lit reports its own errors, and does not render an element before it has been connected.
    if (element.isUpdatePending && node.isConnected) waits.push(Promise.allSettled([element.updateComplete]));
    if (element.shadowRoot) findWork(element.shadowRoot, strict, waits);
  }
  return waits;
}

/** Waits for what is rendering in `root`. Unless `strict`, it passes over what has failed or cannot start. */
export async function settle(root: Node, strict: boolean): Promise<void> {
  let waits = findWork(root, strict, []);
  while (waits.length) {
    await Promise.all(waits);
    waits = findWork(root, strict, []);
  }
}

/** Resolves once every component in `root`, lazy and nested ones too, has rendered. Rejects if one has failed. */
export async function whenReady(root: Node = document): Promise<void> {
  if (!(root as Partial<Node> | null)?.nodeType)
    throw new TypeError('whenReady: expected a node, or nothing for the document.');
  await settle(root, true);
}
