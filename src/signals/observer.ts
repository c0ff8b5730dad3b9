import type { Link } from 'alien-signals/system';
import { current } from './context.js';
import { rethrow } from './errors.js';
import { ASLEEP, DISPOSED, EVALUATED, PENDING, PURE, RUNNING, STALE, WAITING } from './flags.js';
import { clock, link, refresh, unlink } from './graph.js';
import type { Owner } from './scope.js';
import { Source, type Handle } from './source.js';

const NO_HANDLE: Handle = {};

/** Numbers the runs, so that alien-signals can tell a second read from a link left by an earlier run. */
let runs = 0;

/** Makes `source` a dependency of `observer`. */
export function depend(observer: Observer, source: Source): void {
  link(source, observer, runs);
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

  constructor(flags: number, handle = NO_HANDLE) {
    super(flags, handle);
    this.deps = undefined;
    this.depsTail = undefined;
    this.via = undefined;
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
    if (this.flags & ASLEEP) this.deps = undefined;
    this.depsTail = undefined;
    // Marks pass over a pending node, so it is not run again for what it writes itself.
    this.flags |= PENDING | RUNNING;
    current.observer = this;
    current.owner = owner;
    runs++;
    try {
      return callback.call(target);
    } finally {
      current.observer = outerObserver;
      current.owner = outerOwner;
      this.endRun(startedAt);
    }
  }

  private endRun(startedAt: number): void {
    const { depsTail } = this;
    this.unlinkFrom(depsTail === undefined || this.flags & DISPOSED ? this.deps : depsTail.nextDep);
    try {
      // The run has written something, which may have marked a computed that it had already read.
      if (startedAt < clock) this.acknowledge();
    } finally {
      this.ranAt = clock;
      this.checkedAt = clock;
      this.flags &= ~(PENDING | RUNNING);
      if (this.flags & ASLEEP) this.detach();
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

  override changed(): void {
    if (this.flags & DISPOSED) return;
    if (this.request === undefined || this.flags & ASLEEP) {
      this.run();
      return;
    }
    try {
      this.emit('beforeChange', this.message);
    } finally {
      this.flags |= STALE;
      // A deferred node keeps its place in the queue, which is already behind its dependencies.
      if (!(this.enqueue && this.flags & WAITING)) this.request?.();
      this.acknowledge();
    }
  }

  /** Brings it up to date, whatever its limit. */
  update(): void {
    refresh(this, true);
    if ((this.flags & (STALE | RUNNING)) === STALE) this.run();
  }

  override settle(): void {
    if ((this.flags & (STALE | RUNNING | EVALUATED)) === (STALE | EVALUATED)) this.run();
    super.settle();
  }
}
