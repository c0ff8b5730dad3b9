import type { Link } from 'alien-signals/system';
import { current } from './context.js';
import { rethrow } from './errors.js';
import {
  ASLEEP,
  DISPOSED,
  EVALUATED,
  LIMITED,
  OUTDATED,
  PENDING,
  PURE,
  REVISITED,
  RUNNING,
  STALE,
  WAITING,
} from './flags.js';
import { clock, link, nextTurn, refresh, turn, unlink } from './graph.js';
import { outdateReaders } from './overtaken.js';
import type { Owner } from './scope.js';
import { Source, type Handle } from './source.js';

const NO_HANDLE: Handle = {};

/** How often a run is repeated because other computeds keep writing to what it reads. */
const MAX_REPEATS = 10;

/** Makes `source` a dependency of `observer`. */
export function depend(observer: Observer, source: Source): void {
  // The turn lets alien-signals tell a second read from a link left by an earlier run.
  link(source, observer, turn);
}

/** The subscribables that `observer` depends on; during a run, those read so far. */
export function dependenciesOf(observer: Observer): Handle[] {
  const handles = new Set<Handle>();
  // During a run, the links after `depsTail` are left from the run before.
  let end: Link | undefined;
  if (observer.flags & RUNNING) end = observer.depsTail ? observer.depsTail.nextDep : observer.deps;
  for (let edge = observer.deps; edge && edge !== end; edge = edge.nextDep)
    handles.add((edge.dep as Source).handle);
  return [...handles];
}

/** A node that depends on others. */
export abstract class Observer extends Source {
  declare deps: Link | undefined;
  declare depsTail: Link | undefined;
  /** The clock when it last took in its dependencies. */
  declare ranAt: number;
  /** The clock when it last looked whether they had changed. */
  declare checkedAt: number;
  /** While it is being checked, the link that led here. */
  declare via: Link | undefined;
  /** The turn in which it was last marked, or began to run. */
  declare turn: number;

  constructor(flags: number, handle = NO_HANDLE) {
    super(flags, handle);
    this.deps = undefined;
    this.depsTail = undefined;
    this.via = undefined;
    this.turn = 0;
    this.ranAt = clock;
    this.checkedAt = clock;
  }

  /** Called when its turn in the queue has come. */
  notified(): void {
    refresh(this);
  }

  /** Called when a dependency has changed. */
  abstract changed(): void;

  /** Calls `callback`, and replaces the dependencies with what it reads. */
  observe<T>(callback: () => T, target?: unknown, owner?: Owner): T {
    const { observer: outerObserver, owner: outerOwner } = current;
    const startedAt = clock;
    const markedIn = this.turn;
    if (this.flags & ASLEEP) this.deps = undefined;
    this.depsTail = undefined;
    // Marks pass over a running node, so it is not run again for what it writes itself.
    this.flags |= PENDING | RUNNING;
    current.observer = this;
    current.owner = owner;
    this.turn = nextTurn();
    try {
      return callback.call(target);
    } finally {
      current.observer = outerObserver;
      current.owner = outerOwner;
      this.endRun(startedAt, markedIn);
    }
  }

  private endRun(startedAt: number, markedIn: number): void {
    const { depsTail } = this;
    this.unlinkFrom(depsTail === undefined || this.flags & DISPOSED ? this.deps : depsTail.nextDep);
    try {
      if (startedAt < clock) this.takeInWrites(markedIn);
    } finally {
      this.ranAt = clock;
      this.checkedAt = clock;
      this.flags &= ~(PENDING | RUNNING);
      if (this.flags & ASLEEP) this.detach();
    }
  }

  /** Ends a run that has written something, which may have marked a computed that it had already read. */
  private takeInWrites(markedIn: number): void {
    // A first run, and that of a sleeping or limited computed, is due only because something reads it.
    const wasDue = (this.flags & (EVALUATED | ASLEEP | LIMITED)) === EVALUATED;
    try {
      this.acknowledge();
    } finally {
      outdateReaders(this, wasDue ? markedIn : Infinity);
    }
  }

  /**
   * Brings the dependencies up to date without reacting to them. Marks stop at a pending computed, so one that was
   * left pending would hide every later change from this node.
   */
  acknowledge(): void {
    let errors: unknown[] | undefined;
    for (let edge = this.deps; edge; edge = edge.nextDep) {
      const source = edge.dep as Source;
      try {
        refresh(source);
        if (!(source.flags & WAITING)) source.settle();
      } catch (error) {
        errors ??= [];
        errors.push(error);
      }
    }
    this.ranAt = clock;
    this.checkedAt = clock;
    this.flags &= ~PENDING;
    rethrow(errors);
  }

  /** Leaves the dependencies' lists of observers, and keeps its own list of them. */
  detach(): void {
    const first = this.deps;
    this.unlinkFrom(first);
    for (let edge = first; edge; edge = edge.nextDep) {
      edge.prevSub = undefined;
      edge.nextSub = undefined;
    }
    this.deps = first;
  }

  private unlinkFrom(edge: Link | undefined): void {
    while (edge !== undefined) edge = unlink(edge, this);
  }

  dispose(): void {
    const { flags } = this;
    this.flags = (flags & (RUNNING | EVALUATED | PURE)) | DISPOSED;
    if (flags & ASLEEP && !(flags & RUNNING)) this.deps = undefined;
    else this.unlinkFrom(this.deps);
  }
}

/** An observer with a function to run, at once or, when it is limited, on demand. */
export abstract class Reaction extends Observer {
  protected abstract run(): void;

  /** Runs it, and again if what it read was out of date by the end. */
  evaluate(): void {
    this.run();
    if (this.flags & OUTDATED) this.repeat();
  }

  private repeat(): void {
    for (let repeats = 0; this.flags & OUTDATED; repeats++) {
      // The result of the run before may have been read already.
      this.flags = (this.flags & ~OUTDATED) | REVISITED;
      if (repeats < MAX_REPEATS && !(this.flags & DISPOSED)) this.run();
    }
  }

  override changed(): void {
    if (this.flags & DISPOSED) return;
    if (this.request === undefined || this.flags & ASLEEP) {
      // This is `evaluate`, written out because every update comes this way.
      this.run();
      if (this.flags & OUTDATED) this.repeat();
    } else this.postpone();
  }

  private postpone(): void {
    try {
      this.emit('beforeChange', this.message);
    } finally {
      this.flags |= STALE;
      if (!(this.flags & WAITING) || this.hasUnforeseenChange()) this.request?.();
      this.acknowledge();
    }
  }

  /**
   * Whether a change starts the wait anew. A deferred dependency did that when it was written, and one that is
   * still waiting will when it notifies.
   */
  hasUnforeseenChange(): boolean {
    for (let edge = this.deps; edge; edge = edge.nextDep) {
      const source = edge.dep as Source;
      if (source.enqueue || source.flags & WAITING) continue;
      if (source.flags & PENDING || source.changedAt > this.ranAt) return true;
    }
    return false;
  }

  /** Brings it up to date, whatever its limit. */
  update(): void {
    refresh(this, true);
    if ((this.flags & (STALE | RUNNING)) === STALE) this.evaluate();
  }

  override settle(): void {
    if ((this.flags & (STALE | RUNNING | EVALUATED)) === (STALE | EVALUATED)) this.evaluate();
    super.settle();
  }
}
