import { current, detached, ignoreDependencies } from './context.js';
import { attemptEach } from './errors.js';
import {
  ASLEEP,
  CHECKING,
  DISPOSED,
  EVALUATED,
  MUTABLE,
  OUTDATED,
  PENDING,
  PURE,
  REVISITED,
  RUNNING,
  STALE,
  STORING,
  WAITING,
  WATCHING,
} from './flags.js';
import { flush, mark, tick } from './graph.js';
import { depend, Reaction, type Observer } from './observer.js';
import { outdateReaders } from './overtaken.js';
import { differs, notifySubscribers, VALUE, type Handle } from './source.js';
import type { ComputedOptions } from './types.js';

export interface ComputedDefinition extends ComputedOptions<unknown, unknown> {
  write?: (...values: unknown[]) => void;
}

/** The pure computeds that are yet to be detached. Detaching one may add its dependencies, so a list saves the stack. */
let fallingAsleep: ComputedNode[] | undefined;

export class ComputedNode extends Reaction {
  declare readonly definition: ComputedDefinition;

  constructor(handle: Handle, definition: ComputedDefinition) {
    super(MUTABLE | STALE | (definition.pure ? PURE | ASLEEP : WATCHING), handle);
    this.definition = definition;
  }

  /** Brings the value up to date, as a dependency of whatever is running. */
  read(): void {
    const { observer } = current;
    // Most reads are of a computed that is awake and up to date.
    if ((this.flags & ~(PURE | WATCHING)) === (MUTABLE | EVALUATED)) {
      if (observer !== undefined) depend(observer, this);
      return;
    }
    if (observer === this && this.flags & PURE)
      throw new Error("A 'pure' computed must not be called recursively");
    if (!observer || observer === this || this.flags & DISPOSED) {
      this.update();
      return;
    }
    // The link is made before the run, so that an observer that gets this computed's error runs again when it recovers.
    depend(observer, this);
    if (this.flags & ASLEEP && !(observer.flags & ASLEEP)) this.wake();
    else this.update();
    this.settle();
  }

  protected override run(): void {
    const { handle, definition } = this;
    if (definition.disposeWhen && ignoreDependencies(definition.disposeWhen)) {
      this.dispose();
      return;
    }
    const first = !(this.flags & EVALUATED);
    // After a failure the last good value stands. With none, the next read has to try again.
    if (!first) this.flags &= ~STALE;
    const markedIn = this.turn;
    let value = this.observe(definition.read, definition.owner);
    if ((this.flags & (OUTDATED | EVALUATED | DISPOSED)) === (OUTDATED | EVALUATED)) {
      // Nobody is to see a value that is known to be out of date.
      this.flags &= ~OUTDATED;
      this.turn = markedIn;
      value = this.observe(definition.read, definition.owner);
    }
    const { flags } = this;
    this.flags = (flags & ~(STALE | REVISITED)) | EVALUATED;
    // A run that read nothing is the last. Its observers are told whatever the value, so that they let go of it.
    const isLast = this.deps === undefined && !(flags & ASLEEP);
    if (first || isLast || differs(handle, handle[VALUE], value)) {
      try {
        if (this.isOverheard()) this.storeAloud(value, flags);
        else this.store(value, flags, true);
      } finally {
        if (flags & REVISITED && !this.request)
          this.notifyEarlyReaders(first || flags & ASLEEP ? Infinity : markedIn);
      }
    }
    // With nothing to depend on it can never change, so nothing needs to depend on it.
    if (this.deps === undefined && !(flags & WAITING)) this.dispose();
  }

  /** Takes a new value. `flags` are those at the end of the run that gave it. */
  private store(value: unknown, flags: number, isChange: boolean): void {
    if (flags & REVISITED) tick();
    this.handle[VALUE] = value;
    if (isChange)
      this.record(value, this.request !== undefined && (flags & (EVALUATED | ASLEEP)) === EVALUATED);
  }

  /** As `store`, with the events that go with it. */
  private storeAloud(value: unknown, flags: number): void {
    const isUpdate = (flags & (EVALUATED | ASLEEP)) === EVALUATED;
    const isOffered = isUpdate && this.isIntercepted();
    try {
      if (isUpdate) this.emit('beforeChange', this.handle[VALUE]);
    } finally {
      this.store(value, flags, !isOffered);
      this.emit('spectate', value);
      if (!(flags & (EVALUATED | PURE))) this.emit('awake', value);
      if (isOffered) this.offer(value);
    }
  }

  /** Whether a plugin has replaced `notifySubscribers`, to watch or hold back what the computed announces. */
  private isIntercepted(): boolean {
    return this.handle.notifySubscribers !== notifySubscribers;
  }

  private isOverheard(): boolean {
    return this.listeners !== undefined || this.isIntercepted();
  }

  /** Leaves it to a replaced `notifySubscribers` whether the new value counts as a change. */
  private offer(value: unknown): void {
    this.flags |= STORING;
    try {
      detached(() => this.handle.notifySubscribers?.(value));
    } finally {
      this.flags &= ~STORING;
    }
  }

  override announce(message: unknown): void {
    // The observers of a computed that has just run are already marked.
    if (this.flags & STORING) this.record(message, !!this.request);
    else super.announce(message);
  }

  override emit(event: string, message?: unknown): void {
    if (this.isIntercepted()) detached(() => this.handle.notifySubscribers?.(message, event));
    else super.emit(event, message);
  }

  /** Tells those that read the old value during the run. It ignores their changes, so that a cycle ends. */
  private notifyEarlyReaders(dueSince: number): void {
    this.flags |= PENDING | CHECKING;
    // Those that are still pending have not read it, and keep their place in the queue.
    const start = mark(this, true);
    try {
      this.acknowledge();
    } finally {
      this.flags &= ~(CHECKING | REVISITED);
      flush(start);
    }
    // What they have written follows from this run too.
    outdateReaders(this, dueSince);
  }

  override limit(request: () => void): void {
    super.limit(request);
    // Marks stop here now, so even a pure computed has to be told when they arrive.
    this.flags |= WATCHING;
  }

  /** Brings a sleeping computed up to date and attaches it, with all that sleeps upstream of it. */
  wake(): void {
    // One that has never run has nothing to check, and can attach as it reads.
    if (!this.deps) this.flags &= ~ASLEEP;
    let woken: Observer[] | undefined;
    try {
      this.update();
    } finally {
      if (this.flags & ASLEEP) woken = attach(this);
    }
    if (!woken && !this.isOverheard()) return;
    try {
      attemptEach(woken ?? [this], (node) => node.awoke());
    } finally {
      // A listener may have written to a dependency.
      this.update();
    }
  }

  override awoke(): void {
    if (!(this.flags & DISPOSED)) this.emit('awake', this.handle[VALUE]);
  }

  override unwatched(): void {
    if ((this.flags & (PURE | ASLEEP | DISPOSED)) !== PURE) return;
    this.flags |= ASLEEP;
    if (fallingAsleep) {
      fallingAsleep.push(this);
      return;
    }
    fallingAsleep = [this];
    const asleep = drain(fallingAsleep, (node) => {
      // A running node detaches when its run ends.
      if (!(node.flags & RUNNING)) node.detach();
    });
    fallingAsleep = undefined;
    attemptEach(asleep, (node) => node.emit('asleep'));
  }
}

/** Visits the nodes on `stack` and those that `visit` pushes. Returns them all, dependencies first. */
function drain(stack: Observer[], visit: (node: Observer) => void): Observer[] {
  const visited: Observer[] = [];
  for (let node = stack.pop(); node; node = stack.pop()) {
    visit(node);
    visited.push(node);
  }
  return visited.reverse();
}

/** Attaches a sleeping computed and all that sleeps upstream of it, and returns those that woke. */
function attach(root: Observer): Observer[] {
  const stack = [root];
  root.flags &= ~ASLEEP;
  return drain(stack, (node) => {
    const isDetached = !(node.flags & RUNNING);
    let edge = node.deps;
    if (isDetached) {
      node.deps = undefined;
      node.depsTail = undefined;
    }
    for (; edge; edge = edge.nextDep) {
      const source = edge.dep as Observer;
      if (isDetached) depend(node, source);
      if (source.flags & ASLEEP) {
        source.flags &= ~ASLEEP;
        stack.push(source);
      }
    }
  });
}
