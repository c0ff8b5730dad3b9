import { Delay } from '../delay.js';
import { attemptEach } from '../errors.js';
import { EVALUATED, RUNNING } from '../flags.js';
import { nodeOf, type Source } from '../source.js';
import { tasks } from '../tasks.js';

/** `root` and the limited nodes that its change may reach through deferred ones, each after those that it depends on. */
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
    } else if (node.request && !(node.flags & RUNNING) && !seen.has(node)) {
      seen.add(node);
      path.push({ node, edge: node.enqueue && node.subsTail });
    }
  }
  return finished.reverse();
}

/** Starts the wait of a node whose value may be about to change. From now on, reading it looks at its dependencies. */
function forewarn(node: Source): void {
  try {
    // An observable has fired this already, before it took the new value.
    if (node.flags & EVALUATED) node.emit('beforeChange', node.message);
  } finally {
    (node.enqueue ?? node.request)?.();
  }
}

/**
 * Fires in a microtask. A change sends the node and its deferred dependents to the back of the queue, so a task
 * that is scheduled after a write runs after all that follows from it.
 */
export function defer(node: Source): void {
  let handle = 0;
  let isEmitting = false;
  const delay: Delay = new Delay(node, () => {
    delay.hold();
    const reached = deferredFrom(node);
    attemptEach(reached, forewarn);
    // A listener that writes to the node would otherwise be called without end.
    if (isEmitting) return;
    isEmitting = true;
    try {
      attemptEach(reached, (each) => each.enqueue && each.emit('dirty'));
    } finally {
      isEmitting = false;
    }
  });
  const fire = (): void => delay.fire();
  node.enqueue = (): void => {
    delay.hold();
    tasks.cancel(handle);
    handle = tasks.schedule(fire);
  };
}

export function deferred(target: object, option: unknown): void {
  if (option !== true) {
    throw new TypeError(
      "The 'deferred' extender only accepts the value 'true', because it is not supported to turn deferral off once enabled.",
    );
  }
  const node = nodeOf(target);
  if (!node.enqueue) defer(node);
}
