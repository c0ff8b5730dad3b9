// The state of a graph node, as bits.

/** Marks spread through this node to its observers. */
export const MUTABLE = 1;
/** The node is queued when it is marked. */
export const WATCHING = 2;
/** Something upstream was written, so a dependency may have changed. */
export const PENDING = 32;

/** The node's function has to run: it never has, or a dependency changed while it was limited. */
export const STALE = 64;
/** Its dependencies are being checked. */
export const CHECKING = 128;
/** Its function is running. */
export const RUNNING = 256;
/** Something read it while it was being checked or run, and so got its previous value. */
export const REVISITED = 512;
/** Its function has returned at least once. */
export const EVALUATED = 1024;
/** A computed that sleeps while nothing observes it. */
export const PURE = 2048;
/** It remembers its dependencies, but they hold no reference to it. */
export const ASLEEP = 4096;
/** Rate-limited or deferred: it tells its observers later. */
export const LIMITED = 8192;
/** Limited, and its observers have not been told yet. */
export const WAITING = 16384;
/** Waiting, and not read since it learnt that a dependency has changed or may be about to. */
export const DIRTY = 16;
/** Its value has changed but may yet change back, so the change is not dated. */
export const UNSETTLED = 32768;
export const DISPOSED = 65536;
/** During its run, another computed wrote to something that it had already read. */
export const OUTDATED = 4;
/** A replaced `notifySubscribers` is being handed the value that this computed has just worked out. */
export const STORING = 8;

export const BUSY = CHECKING | RUNNING;
