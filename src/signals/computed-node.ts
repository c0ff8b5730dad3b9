import { current, ignoreDependencies } from './context.js';
import {
  ASLEEP,
  DISPOSED,
  EVALUATED,
  MUTABLE,
  PENDING,
  PURE,
  REVISITED,
  RUNNING,
  STALE,
  WATCHING,
} from './flags.js';
import { flush, mark, tick } from './graph.js';
import { depend, Reaction } from './observer.js';
import { differs, VALUE, type Handle, type Limiter } from './source.js';
import type { ComputedOptions } from './types.js';

export interface ComputedDefinition extends ComputedOptions<unknown, unknown> {
  write?: (...values: unknown[]) => void;
}

/** Pure computeds that are falling asleep. Each may send its dependencies after it, to any depth. */
const drowsy: ComputedNode[] = [];

export class ComputedNode extends Reaction {
  declare readonly definition: ComputedDefinition;

  constructor(handle: Handle, definition: ComputedDefinition) {
    super(MUTABLE | STALE | (definition.pure ? PURE | ASLEEP : WATCHING), handle);
    this.definition = definition;
  }

  /** Brings the value up to date, as a dependency of whatever is running. */
  read(): void {
    const { observer } = current;
    if (observer === this && this.flags & PURE)
      throw new Error("A 'pure' computed must not be called recursively");
    if (!observer || observer === this || this.flags & DISPOSED) return this.update();
    // Linked first, so that an observer that fails with this computed also recovers with it.
    depend(observer, this);
    if (this.flags & ASLEEP && !(observer.flags & ASLEEP)) this.wake();
    else this.update();
    this.settle();
  }

  protected override run(): void {
    const { handle, definition } = this;
    if (definition.disposeWhen && ignoreDependencies(definition.disposeWhen)) return this.dispose();
    const first = !(this.flags & EVALUATED);
    // After a failure the last good value stands. With none, the next read has to try again.
    if (!first) this.flags &= ~STALE;
    const value = this.observe(definition.read, definition.owner);
    const { flags } = this;
    this.flags = (flags & ~(STALE | REVISITED)) | EVALUATED;
    if (!first && !differs(handle, handle[VALUE], value)) return;

    if (!first && !(flags & ASLEEP)) this.emit('beforeChange', handle[VALUE]);
    if (flags & REVISITED) tick();
    this.record((handle[VALUE] = value), !first && !!this.request && !(flags & ASLEEP));
    this.emit('spectate', value);
    if (first && !(flags & PURE)) this.emit('awake', value);
    if (flags & REVISITED && !this.request) {
      // Whoever read the old value has to hear of the new one. Marks stop at this node, which ends a cycle.
      this.flags |= PENDING;
      const start = mark(this);
      this.flags &= ~PENDING;
      flush(start);
    }
  }

  override limit(limiter: Limiter): void {
    super.limit(limiter);
    // Marks stop here now, so even a pure computed has to be told when they arrive.
    this.flags |= WATCHING;
  }

  /** Brings a sleeping computed up to date and attaches it, with all that sleeps upstream of it. */
  wake(): void {
    // One that has never run has nothing to check, and can attach as it reads.
    if (!this.deps) this.flags &= ~ASLEEP;
    const woken: ComputedNode[] = [this];
    try {
      this.update();
    } finally {
      if (this.flags & ASLEEP) attach(woken);
    }
    for (const node of woken.reverse()) node.emit('awake', node.handle[VALUE]);
  }

  override unwatched(): void {
    if ((this.flags & (PURE | ASLEEP | DISPOSED)) !== PURE || drowsy.push(this) > 1) return;
    for (const node of drowsy) {
      node.flags |= ASLEEP;
      // A running node detaches when its run ends.
      if (!(node.flags & RUNNING)) node.detach();
    }
    for (const node of drowsy.splice(0).reverse()) node.emit('asleep');
  }
}

/** Attaches the sleeping computed in `nodes`, and appends those that this wakes in turn. */
function attach(nodes: ComputedNode[]): void {
  nodes[0].flags &= ~ASLEEP;
  for (const node of nodes) {
    const detached = !(node.flags & RUNNING);
    let edge = node.deps;
    if (detached) node.deps = node.depsTail = undefined;
    for (; edge; edge = edge.nextDep) {
      const source = edge.dep as ComputedNode;
      if (detached) depend(node, source);
      if (source.flags & ASLEEP) {
        source.flags &= ~ASLEEP;
        nodes.push(source);
      }
    }
  }
}
