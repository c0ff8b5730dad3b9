// The bridge to foreign observables: Knockout's own, and those of another copy of Knockon. They have no node in our
// graph, so reading one makes no dependency. A relay stands in for each, and passes its changes on.
import { isObservable } from './checks.js';
import { current, detached } from './context.js';
import { ASLEEP, MUTABLE } from './flags.js';
import { depend, Observer } from './observer.js';
import { VALUE, type Handle } from './source.js';
import { Tracker } from './tracker.js';
import type { ReadonlyObservable, Subscription } from './types.js';

/** Like a pure computed, a relay sleeps while nothing observes it, so the foreign observable does not keep it alive. */
class Relay extends Observer {
  readonly #source: ReadonlyObservable;
  #subscription?: Subscription;

  constructor(source: ReadonlyObservable) {
    super(MUTABLE | ASLEEP, source as Handle);
    this.#source = source;
  }

  /** Makes `observer` depend on the foreign observable, and returns its value. */
  readFor(observer: Observer): unknown {
    if (this.flags & ASLEEP) {
      if (observer.flags & ASLEEP) this.#catchUp();
      else this.#wake();
    }
    depend(observer, this);
    this.settle();
    return this.#source.peek();
  }

  override awoke(): void {
    // A listener of a computed that woke before it may have taken its last observer away.
    if (this.subs !== undefined) this.#wake();
  }

  #wake(): void {
    const source = this.#source;
    this.#subscription ??= detached(() => source.subscribe((value) => this.announce(value)));
    this.flags &= ~ASLEEP;
    this.#catchUp();
  }

  override unwatched(): void {
    const subscription = this.#subscription;
    this.#subscription = undefined;
    this.flags |= ASLEEP;
    subscription?.dispose();
  }

  override changed(): void {
    // A relay has no dependencies in the graph.
  }

  /** Announces a change that it has slept through, for the computeds that slept with it. */
  #catchUp(): void {
    const value = this.#source.peek();
    if (!Object.is(value, this.message)) this.announce(value);
  }
}

const relays = /* @__PURE__ */ new WeakMap<ReadonlyObservable, Relay>();

function relayFor(source: ReadonlyObservable): Relay {
  let relay = relays.get(source);
  if (!relay) {
    relay = new Relay(source);
    relays.set(source, relay);
  }
  return relay;
}

/** Whether `source` is an observable or a computed of this copy of Knockon. */
export function isInGraph(source: object): boolean {
  return VALUE in source;
}

/** As `unwrap`, except that a foreign observable becomes a dependency too. */
export function follow(value: unknown): unknown {
  if (!isObservable(value)) return value;
  // A function that is only marked as an observable has nothing to subscribe to but what it reads.
  if (isInGraph(value) || !('subscribe' in (value as object))) return value();
  return current.observer ? relayFor(value).readFor(current.observer) : value.peek();
}

/** Calls `callback` after each change of any observable, in order with the rest of our graph. No scope owns this. */
export function subscribeTo(source: ReadonlyObservable, callback: () => void): Subscription {
  if (isInGraph(source)) return detached(() => source.subscribe(callback));
  const read = (): unknown => tracker.observe(() => follow(source));
  const tracker: Tracker = new Tracker(() => {
    // A function that is only marked as an observable may read something else each time.
    read();
    detached(callback);
  });
  read();
  return tracker;
}
