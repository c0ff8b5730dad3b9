import type { Mount } from './mount.js';

const MOUNT = /* @__PURE__ */ Symbol();

type Mounted = Node & { [MOUNT]?: Mount };

export function findMount(node: Node): Mount | undefined {
  return (node as Mounted)[MOUNT];
}

export function setMount(node: Node, mount: Mount | undefined): void {
  (node as Mounted)[MOUNT] = mount;
}

/** The parent of `node`, or the host if it is a shadow root. */
export function parentOrHost(node: Node): Node | null {
  return node.parentNode ?? (node.nodeType === 11 ? ((node as ShadowRoot).host ?? null) : null);
}
