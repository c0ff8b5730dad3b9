import type { Link, ReactiveNode } from 'alien-signals/system';
import { attemptEach } from './errors.js';
import { LIMITED, MUTABLE, UNSETTLED, WAITING } from './flags.js';
import { batchDepth, clock, flush, mark, tick } from './graph.js';
import { enterWrite, leaveWrite, mayNotify, throwCycleOnce } from './nested-writes.js';
import type { Observer } from './observer.js';
import type { Subscription } from './subscription.js';

/** Where a subscribable keeps its graph node, which is made when it is first needed. */
export const NODE = /* @__PURE__ */ Symbol();
/** Where an observable or computed keeps its value. */
export const VALUE = /* @__PURE__ */ Symbol();

/** The private side of a subscribable. */
export interface Handle {
  [NODE]?: Source;
  [VALUE]?: unknown;
  notifySubscribers?(message?: unknown, event?: string): void;
  equalityComparer?: ((a: never, b: never) => boolean) | null;
}

export function differs(handle: Handle, a: unknown, b: unknown): boolean {
  return !handle.equalityComparer?.(a as never, b as never);
}

export function nodeOf(subscribable: object): Source {
  const handle: Handle = subscribable;
  handle[NODE] ??= new Source(MUTABLE, handle);
  return handle[NODE];
}

/** The name of an event is compared as a property key is, so anything but a symbol stands for its text. */
export function eventKey(event: string): string {
  return typeof event === 'symbol' ? event : String(event);
}

/** The method of every subscribable, until a plugin replaces it. */
export function notifySubscribers(this: Handle, message?: unknown, event?: string): void {
  if (!event || event === 'change') this[NODE]?.announce(message);
  else this[NODE]?.publish(eventKey(event), message);
}

/** A node that others can depend on. */
export class Source implements ReactiveNode {
  // Fields are assigned in the constructor alone: creating nodes is a hot path, and this is its fastest form.
  declare flags: number;
  declare subs: Link | undefined;
  declare subsTail: Link | undefined;
  /** The observable or computed that this node stands for. */
  declare readonly handle: Handle;
  /** What subscribers are given: the latest value, or the argument of `notifySubscribers`. */
  declare message: unknown;
  /** The clock at its last change. */
  declare changedAt: number;
  /** While it waits, the clock at the last change that its observers were told of. */
  declare toldAt: number;
  /** How many changes have been announced. */
  declare version: number;
  /** The message before the unsettled ones. */
  declare previous: unknown;
  /** Subscriptions that are called directly and not through the graph, by event. */
  declare listeners: Map<string, Set<Subscription>> | undefined;
  /** On a limited node, asks for a notification. */
  declare request: (() => void) | undefined;
  /** On a deferred node, moves its notification to the back of the task queue. */
  declare enqueue: (() => void) | undefined;

  constructor(flags: number, handle: Handle) {
    this.flags = flags;
    this.subs = undefined;
    this.subsTail = undefined;
    this.handle = handle;
    this.message = handle[VALUE];
    this.changedAt = 0;
    this.toldAt = 0;
    this.version = 0;
    this.previous = undefined;
    this.listeners = undefined;
    this.request = undefined;
    this.enqueue = undefined;
  }

  /** Tells everything that depends on this node that it has changed. */
  announce(message: unknown): void {
    tick();
    if (this.request !== undefined && !(this.flags & WAITING)) this.toldAt = this.changedAt;
    // The same message again, as from `valueHasMutated`, always counts. A value that changes back may not.
    this.record(message, !!(batchDepth || this.request) && message !== this.message);
    if (this.request) this.request();
    else this.spread(message);
  }

  /** Notes a change. A revocable one counts only if the value still differs when an observer asks. */
  record(message: unknown, revocable: boolean): void {
    if (!revocable) this.changedAt = clock;
    else if (!(this.flags & UNSETTLED)) {
      this.flags |= UNSETTLED;
      this.previous = this.message;
    }
    this.message = message;
    this.version++;
  }

  /** Decides whether a revocable change has changed the value after all, and dates it if so. */
  settle(): void {
    if (this.flags & UNSETTLED) {
      this.flags &= ~UNSETTLED;
      if (differs(this.handle, this.previous, this.message)) this.changedAt = clock;
      this.previous = undefined;
    }
  }

  /** Calls the listeners of an event that the node raises itself, such as `awake`. */
  emit(event: string, message?: unknown): void {
    const listeners = this.listenersOf(event);
    if (listeners !== undefined) attemptEach(listeners, (listener) => listener.deliver(message));
  }

  /** Calls the listeners for a write or a `notifySubscribers`. They may write in turn, and so form a cycle. */
  publish(event: string, message: unknown): void {
    const listeners = this.listenersOf(event);
    if (listeners === undefined) return;
    const level = enterWrite(this);
    try {
      attemptEach(listeners, (listener) => (mayNotify() ? listener.deliver(message) : throwCycleOnce()));
    } finally {
      leaveWrite(level);
    }
  }

  /** The listeners that are to hear of `event` now, as a copy, because one may add or remove another. */
  private listenersOf(event: string): Subscription[] | undefined {
    const listeners = this.listeners?.get(event);
    if (listeners === undefined) return undefined;
    // A limited node has one `beforeChange` for each notification.
    if (event === 'beforeChange' && this.flags & WAITING) return undefined;
    // A change that was held back is not delivered to those who subscribed after it was made.
    if (event === 'change' && this.request)
      return [...listeners].filter(({ ranAt }) => ranAt < this.changedAt);
    return [...listeners];
  }

  /** Passes a change on. A plain subscribable has listeners for it, besides any observers. */
  spread(message: unknown): void {
    try {
      flush(mark(this));
    } finally {
      this.publish('change', message);
    }
  }

  /** Makes marks stop at this node, which from now on passes a change on when `request` has had its effect. */
  limit(request: () => void): void {
    this.flags = (this.flags & ~MUTABLE) | LIMITED;
    this.request = request;
  }

  /** Called when it has been woken, and all that woke with it is attached. */
  awoke(): void {
    // An observable never sleeps.
  }

  /** Called when the last observer has left. */
  unwatched(): void {
    // An observable never sleeps.
  }

  observers(): Set<Observer> {
    const observers = new Set<Observer>();
    for (let edge = this.subs; edge; edge = edge.nextSub) observers.add(edge.sub as Observer);
    return observers;
  }
}
