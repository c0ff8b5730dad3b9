// Which component is on which node. The lifecycle puts them here, and the layers below it look them up.
import { shadowHost } from '../../element/shadow-host.js';

/** What those layers need to know of the component on a node. */
export interface MountedComponent {
  readonly node: Node;
  /** The name of the component that it was last asked for. */
  readonly name: string | undefined;
  /** While it is on its way to a view model, resolves when it has got further. */
  starting(): Promise<void> | undefined;
  /** Resolves when it has no work in hand. */
  settled(): Promise<void>;
  /** The element's `params` property has been assigned. */
  paramsChanged(): void;
}

const MOUNT = /* @__PURE__ */ Symbol();

type MountPoint = Node & { [MOUNT]?: MountedComponent };

export function findMount(node: Node): MountedComponent | undefined {
  return (node as MountPoint)[MOUNT];
}

export function setMount(node: Node, mount: MountedComponent | undefined): void {
  (node as MountPoint)[MOUNT] = mount;
}

function parentOrHost(node: Node): Node | null {
  return node.parentNode ?? shadowHost(node) ?? null;
}

/** The nearest component around `node`, through shadow roots too. */
export function outerMount(node: Node): MountedComponent | undefined {
  for (let outer = parentOrHost(node); outer; outer = parentOrHost(outer)) {
    const mount = findMount(outer);
    if (mount) return mount;
  }
  return undefined;
}
