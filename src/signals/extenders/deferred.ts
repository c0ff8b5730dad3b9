import { attemptEach } from '../errors.js';
import { RUNNING, WAITING } from '../flags.js';
import { nodeOf, type Source } from '../source.js';
import { tasks } from '../tasks.js';

/** `root` and the deferred nodes that its change may reach, each after those that it depends on. */
function deferredFrom(root: Source): Source[] {
  const finished: Source[] = [];
  const seen = new Set([root]);
  const path = [{ node: root, edge: root.subsTail }];
  for (let step = path.at(-1); step; step = path.at(-1)) {
    const node = step.edge?.sub as Source | undefined;
    step.edge = step.edge?.prevSub;
    if (!node) {
      finished.push(step.node);
      path.pop();
    } else if (node.enqueue && !(node.flags & RUNNING) && !seen.has(node)) {
      seen.add(node);
      path.push({ node, edge: node.subsTail });
    }
  }
  return finished.reverse();
}

/**
 * Fires in a microtask. A change sends the node and its deferred dependents to the back of the queue, so a task
 * that is scheduled after a write runs after all that follows from it.
 */
export function defer(fire: () => void, node: Source): () => void {
  let handle = 0;
  node.enqueue = (): void => {
    try {
      node.emit('beforeChange', node.message);
    } finally {
      node.flags |= WAITING;
      tasks.cancel(handle);
      handle = tasks.schedule(fire);
    }
  };
  return () => attemptEach(deferredFrom(node), (each) => each.enqueue?.());
}

export function deferred(target: object, option: unknown): void {
  if (option !== true) throw new TypeError("The 'deferred' extender only accepts the value 'true'.");
  nodeOf(target).limit(defer);
}
