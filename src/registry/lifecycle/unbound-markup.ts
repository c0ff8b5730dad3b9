import { isInserted } from '../../bindings/dom/inserted.js';
import { peekState } from '../../bindings/dom/node-state.js';
import { isBlockEnd, isBlockStart } from '../../bindings/dom/virtual-elements.js';
import { Mount } from './mount.js';

/** For each parent, its children that stand in a block which is not bound. Siblings share the one scan. */
export type BlockScans = Map<Node, Set<Node>>;

function scanBlocks(parent: Node): Set<Node> {
  const inside = new Set<Node>();
  const open: boolean[] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (isBlockStart(node)) open.push(!peekState(node)?.bound || Mount.at(node)?.status === 'loading');
    else if (isBlockEnd(node)) open.pop();
    else if (open.includes(true)) inside.add(node);
  }
  return inside;
}

/**
 * What keeps `element` from starting by itself: true for markup around it that is not bound yet or is data, or a
 * component around it that has yet to say whether its children are content or a template.
 */
export function obstacleTo(element: Element, scans: BlockScans = new Map()): Mount | boolean {
  if (isInserted(element)) return true;
  for (let node: Node = element; node.parentNode; node = node.parentNode) {
    const parent = node.parentNode;
    const mount = node !== element && Mount.at(node);
    if (mount) {
      const isUndecided = mount.status === 'waiting' || mount.status === 'due' || mount.status === 'loading';
      return isUndecided ? mount : false;
    }
    if (peekState(node)?.bound) return false;
    if ((node as Element).hasAttribute('data-bind')) return true;
    let scan = scans.get(parent);
    if (!scan) {
      scan = scanBlocks(parent);
      scans.set(parent, scan);
    }
    if (scan.has(node)) return true;
  }
  return false;
}
