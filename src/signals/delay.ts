import type { Link } from 'alien-signals/system';
import { ASLEEP, DIRTY, EVALUATED, WAITING } from './flags.js';
import { clock, refresh, tick } from './graph.js';
import type { Observer } from './observer.js';
import { VALUE, type Source } from './source.js';

/** Holds the changes of a deferred or rate-limited node back. A node that is given another limit gets another delay. */
export class Delay {
  readonly #node: Source;
  /** The node's `request` for as long as this is its delay. */
  readonly #request: () => void;
  /** The clock when the wait began. */
  #since = 0;
  /** The node's message and version at the latest change under this delay. */
  #message: unknown;
  #version = 0;
  /** The observers at that change, and the last of their links. */
  #audience: Set<Observer> | undefined;
  #lastLink: Link | undefined;

  /** `onChange` is called for each change, and has to see to it that `fire` is called. */
  constructor(node: Source, onChange: () => void) {
    this.#node = node;
    this.#request = onChange;
    node.enqueue = undefined;
    node.limit(onChange);
  }

  /** Notes that the node has a change to pass on, or may have. */
  hold(): void {
    const node = this.#node;
    if (!(node.flags & WAITING)) {
      this.#since = clock;
      if (node.changedAt < clock) node.toldAt = node.changedAt;
    }
    node.flags |= 'deps' in node ? WAITING | DIRTY : WAITING;
    this.#message = node.message;
    this.#version = node.version;
    if (this.#lastLink !== node.subsTail) this.#audience = node.observers();
    this.#lastLink = node.subsTail;
  }

  /** Ends the wait, and tells the observers if the value has changed. */
  fire(): void {
    const node = this.#node;
    const audience = this.#audience;
    const message = this.#message;
    this.#audience = undefined;
    this.#lastLink = undefined;
    this.#message = undefined;
    // A delay that was replaced may still fire, and so may the timer of a disposed computed.
    if (!(node.flags & WAITING)) return;
    if (node.request !== this.#request && node.version !== this.#version && !(node.flags & EVALUATED)) {
      spreadEarlier(node, message);
      return;
    }
    try {
      // A computed that has fallen asleep meanwhile runs when it is next read.
      if (node.flags & ASLEEP) return;
      // The change has to be dated after whatever has read the old value meanwhile.
      tick();
      refresh(node);
      node.settle();
    } finally {
      node.flags &= ~(WAITING | DIRTY);
      tick();
    }
    if (node.changedAt >= this.#since) remind(node, audience);
    node.spread(node.message);
  }
}

/** Makes the computeds among `audience` take the change of `node` as news, even if they have read the value early. */
function remind(node: Source, audience: Set<Observer> | undefined): void {
  for (let edge = node.subs; edge; edge = edge.nextSub) {
    const reader = edge.sub as Observer;
    // One that waits for a deferred node had its news when that was written.
    const isForewarned = node.enqueue && reader.flags & WAITING;
    if (audience?.has(reader) && VALUE in reader.handle && !isForewarned)
      reader.ranAt = Math.min(reader.ranAt, node.changedAt - 1);
  }
}

/** Passes on what was written under a limit that has been replaced. Later writes go on waiting for the new one. */
function spreadEarlier(node: Source, message: unknown): void {
  const { message: latest, version } = node;
  tick();
  node.message = message;
  node.settle();
  node.toldAt = node.changedAt;
  node.flags &= ~WAITING;
  try {
    node.spread(message);
  } finally {
    if (node.version === version) node.record(latest, true);
    node.flags |= WAITING;
  }
}
