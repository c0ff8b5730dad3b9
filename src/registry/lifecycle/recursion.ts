// Components inside themselves. A tree of any size is fine, but one with no end has to reach the limit soon.
import { componentError } from '../../bindings/core/fault-messages.js';
import { isTooDeep, startOfCycle } from '../../bindings/core/nesting.js';
import { later, throwLater } from '../../signals/errors.js';
import { outerMount, type MountedComponent } from '../tags/mounts.js';

/** How many components may start inside one of their own name before the rest go depth first. */
const BREADTH = 500;

/** For each outermost component, how many of its own name have started inside it. */
const offspring = /* @__PURE__ */ new WeakMap<MountedComponent, number>();
/** The components inside which nothing more starts in this task. */
const halted = /* @__PURE__ */ new WeakSet<MountedComponent>();
/** The starts that wait for their turn, the latest last. */
const held: (() => void)[] = [];
let draining: Promise<void> | undefined;

/** The components around `node`, outermost first. */
export function mountsAround(node: Node): MountedComponent[] {
  const mounts: MountedComponent[] = [];
  for (let mount = outerMount(node); mount; mount = outerMount(mount.node)) mounts.push(mount);
  return mounts.reverse();
}

export function isHalted(around: MountedComponent[]): boolean {
  return around.some((mount) => halted.has(mount));
}

/** If `around` is too deep, stops the other branches of the repetition, and gives the one error for them all. */
export function haltIfTooDeep(name: string, around: MountedComponent[]): Error | undefined {
  if (!isTooDeep(around.length)) return undefined;
  const first = around[startOfCycle(around.map((mount) => mount.name ?? ''))];
  halted.add(first);
  later(() => halted.delete(first));
  return componentError(
    first.name ?? name,
    `it is nested ${around.length} components deep; does it contain itself without end?`,
  );
}

async function startHeld(): Promise<void> {
  do {
    // This gives the children of the last one time to ask for their turn.
    await Promise.resolve();
    try {
      held.pop()?.();
    } catch (error) {
      throwLater(error);
    }
  } while (held.length);
  draining = undefined;
}

/**
 * Components start level by level, so one that contains itself twice would fill the memory long before it got too
 * deep. Once a tree is large, the latest to ask starts first, a microtask apart.
 */
export function startInTurn(name: string, node: Node, start: () => void): void {
  const root = mountsAround(node).find((mount) => mount.name === name);
  const count = root ? (offspring.get(root) ?? 0) + 1 : 0;
  if (root) offspring.set(root, count);
  if (count <= BREADTH) start();
  else {
    held.push(start);
    draining ??= startHeld();
  }
}
