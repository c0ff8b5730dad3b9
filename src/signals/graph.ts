/**
 * The dependency graph. A write marks everything downstream as pending and queues the watchers it reaches;
 * each then pulls its dependencies up to date, so none sees a half-updated state.
 *
 * alien-signals keeps the links. The marks are spread here, because a nested write has to reach the watchers that
 * an outer one has already queued. Whether a dependency really changed is decided here too, by a clock, because
 * dirty flags cannot reach a sleeping computed and its check does not end on the circular graphs that Knockout allows.
 *
 * On the path of every update, here and in the nodes, objects are compared with `undefined`: that is quicker
 * than asking whether they are truthy.
 */
import { createReactiveSystem, type Link } from 'alien-signals/system';
import { rethrow } from './errors.js';
import {
  ASLEEP,
  BUSY,
  CHECKING,
  DIRTY,
  LIMITED,
  MUTABLE,
  PENDING,
  REVISITED,
  RUNNING,
  WAITING,
  WATCHING,
} from './flags.js';
import { enterWrite, leaveWrite, mayNotify, throwCycleOnce } from './nested-writes.js';
import type { Observer } from './observer.js';
import { noteOvertaken } from './overtaken.js';
import type { Source } from './source.js';

/** Writes nested deeper than this are taken for a cycle, however much of the call stack is left. */
const MAX_NESTED_WRITES = 500;

/** Counts writes. Nodes note it when they change and when they run. */
export let clock = 0;
export let batchDepth = 0;

const queue: (Observer | undefined)[] = [];
let queued = 0;
let flushDepth = 0;

/** Numbers the runs and the markings, in the order in which they begin. */
export let turn = 0;
/** The first turn of the outermost batch that is open. */
let batchTurn = 0;

/** The links that a marking has yet to follow, the latest first. */
interface Fork {
  edge: Link;
  earlier: Fork | undefined;
}

export const { link, unlink } = /* @__PURE__ */ createReactiveSystem({
  update: () => false,
  notify: () => undefined,
  unwatched(node) {
    (node as Source).unwatched();
  },
});

export function tick(): void {
  clock++;
}

export function nextTurn(): number {
  turn++;
  return turn;
}

/**
 * Marks what depends on `source`, and returns where the watchers that this queued begin. Those that an outer write has
 * marked are marked and queued again, so that they run before this write returns, unless `leavesPending`.
 */
export function mark(source: Source, leavesPending?: boolean): number {
  const start = queued;
  const now = turn + 1;
  turn = now;
  // The writes of one batch are flushed together, so they need not go over each other's marks.
  const since = batchDepth ? batchTurn : now;
  let fork: Fork | undefined;
  let edge = source.subs;
  while (edge !== undefined) {
    const node = edge.sub as Observer;
    const { flags } = node;
    let next = edge.nextSub;
    if (flags & RUNNING) noteOvertaken(edge, now);
    else if (!(flags & PENDING) || (node.turn < since && !leavesPending)) {
      // A check of this node that is under way gives way to the one that this write brings about.
      node.flags = (flags & ~CHECKING) | PENDING;
      node.turn = now;
      if (flags & WATCHING) {
        queue[queued] = node;
        queued++;
      }
      if (flags & MUTABLE && node.subs !== undefined) {
        if (next !== undefined) fork = { edge: next, earlier: fork };
        next = node.subs;
      }
    }
    if (next === undefined && fork !== undefined) {
      next = fork.edge;
      fork = fork.earlier;
    }
    edge = next;
  }
  return start;
}

/**
 * Runs the watchers queued from `start` on, unless a batch is open. Earlier ones belong to an outer write,
 * whose current subscriber has to finish first. One that has been queued twice finds nothing to do the second time.
 */
export function flush(start: number): void {
  if (batchDepth || start === queued) return;
  let errors: unknown[] | undefined;
  // The first watcher stands for the write, because a batch has no one source.
  const level = enterWrite(queue[start] as Observer, flushDepth >= MAX_NESTED_WRITES);
  flushDepth++;
  for (let i = start; i < queued; i++) {
    const watcher = queue[i] as Observer;
    queue[i] = undefined;
    try {
      if (mayNotify()) watcher.notified();
      else passOver(watcher);
    } catch (error) {
      errors ??= [];
      errors.push(error);
    }
  }
  queued = start;
  flushDepth--;
  leaveWrite(level);
  rethrow(errors);
}

/** Leaves a watcher out of a cycle, in a state in which the next write reaches it. */
function passOver(watcher: Observer): void {
  watcher.acknowledge();
  throwCycleOnce();
}

/** Runs `callback` and holds back subscribers and effects until it returns. Reads inside it are up to date. */
export function batch<T>(callback: () => T): T {
  const start = queued;
  if (!batchDepth) batchTurn = turn + 1;
  batchDepth++;
  try {
    return callback();
  } finally {
    batchDepth--;
    flush(start);
  }
}

/** Whether `node` has to look at its dependencies before it can be trusted. */
function needsCheck(node: Source, urgent: boolean): node is Observer {
  const { flags } = node;
  if (flags & BUSY) {
    node.flags |= REVISITED;
    return false;
  }
  // Marks do not reach these nodes in time, so they consult the clock. In a batch, a limited node does not yet
  // know that it is waiting.
  let polled = ASLEEP;
  if (urgent) polled |= batchDepth ? LIMITED : DIRTY;
  return !!(flags & PENDING || (flags & polled && (node as Observer).checkedAt < clock));
}

function startCheck(node: Observer): Link | undefined {
  node.flags |= CHECKING;
  node.checkedAt = clock;
  return node.deps;
}

/** Whether `source`, which is up to date, has changed since `node` last ran. */
function hasChanged(source: Source, node: Observer, urgent: boolean): boolean {
  // A limited source has not changed until it says so, except to a limited node whose value is needed now.
  if (source.flags & WAITING && !(urgent && node.flags & LIMITED)) return source.toldAt > node.ranAt;
  source.settle();
  return source.changedAt > node.ranAt;
}

/**
 * Reruns whatever has to, upstream of `root` and then `root` itself. It loops, so depth costs no stack.
 * It is `urgent` when the value is being read, and not when a change is being passed on. Only an urgent refresh
 * runs rate-limited and deferred nodes before their time.
 */
export function refresh(root: Source, urgent = false): void {
  if (needsCheck(root, urgent)) check(root, urgent);
}

/** Walks the dependencies depth first. `via` leads back from each node to the one that was being checked before it. */
function check(root: Observer, urgent: boolean): void {
  let errors: unknown[] | undefined;
  let rechecked: Observer | undefined;
  let node = root;
  let edge = startCheck(node);
  let returning = false;
  let depth = 0;
  /** By depth, the `via` of an outer check of the same node, which a nested write has interrupted. */
  let interrupted: (Link | undefined)[] | undefined;
  for (;;) {
    if (edge !== undefined) {
      const source = edge.dep as Source;
      if (!returning && needsCheck(source, urgent)) {
        if (source.via !== undefined) interrupted ??= [];
        if (interrupted !== undefined) interrupted[depth] = source.via;
        depth++;
        source.via = edge;
        node = source;
        edge = startCheck(node);
        continue;
      }
      returning = false;
      let changed = false;
      try {
        changed = hasChanged(source, node, urgent);
      } catch (error) {
        errors ??= [];
        errors.push(error);
      }
      if (!changed) {
        edge = edge.nextDep;
        continue;
      }
    } else if (node.checkedAt < clock && rechecked !== node) {
      // A computed wrote something during the check, perhaps to a dependency that had already passed.
      rechecked = node;
      edge = startCheck(node);
      continue;
    }

    node.flags &= ~(PENDING | CHECKING);
    try {
      if (edge !== undefined) node.changed();
    } catch (error) {
      errors ??= [];
      errors.push(error);
    }
    // Sources that are waiting were passed over, so the next read has to look again.
    if (node.flags & LIMITED) {
      if (urgent) node.flags &= ~DIRTY;
      else node.checkedAt = -1;
    }
    if (depth === 0) break;
    depth--;
    edge = node.via as Link;
    node.via = interrupted?.[depth];
    node = edge.sub as Observer;
    returning = true;
    if (!(node.flags & CHECKING) && rechecked !== node) {
      // A nested write has reached it, so it may have run meanwhile and have other dependencies now.
      rechecked = node;
      edge = startCheck(node);
      returning = false;
    }
  }
  rethrow(errors);
}
