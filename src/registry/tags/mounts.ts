import type { Mount } from '../lifecycle/mount.js';

const MOUNT = /* @__PURE__ */ Symbol();

type Mounted = Node & { [MOUNT]?: Mount };

export function findMount(node: Node): Mount | undefined {
  return (node as Mounted)[MOUNT];
}

export function setMount(node: Node, mount: Mount | undefined): void {
  (node as Mounted)[MOUNT] = mount;
}

/** The nearest component around `node`, through shadow roots too. */
export function outerMount(node: Node): Mount | undefined {
  let outer: Node | null = node;
  while ((outer = outer.parentNode ?? (outer instanceof ShadowRoot ? outer.host : null))) {
    const mount = findMount(outer);
    if (mount) return mount;
  }
  return undefined;
}
