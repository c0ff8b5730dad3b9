// The state of a graph node, as bits. The first three are alien-signals' own and must keep their values.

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
/** Its value has changed but may yet change back, so the change is not dated. */
export const UNSETTLED = 32768;
export const DISPOSED = 65536;

export const BUSY = CHECKING | RUNNING;
