import { current } from './context.js';
import { DISPOSED, UNSETTLED, WAITING, WATCHING } from './flags.js';
import { depend, Observer } from './observer.js';
import { nodeOf, VALUE, type Source } from './source.js';

/** What a subscribable may define to learn of its subscriptions. */
export interface SubscriptionHooks {
  beforeSubscriptionAdd?(event: string): void;
  afterSubscriptionRemove?(event: string): void;
}

/**
 * A callback for one event. Changes of a value arrive through the graph, which keeps them in order with
 * computeds and lets a batch merge them. Any other event is a message, and each one is delivered.
 */
export class Subscription extends Observer {
  declare private readonly source: Source;
  declare private readonly event: string;
  declare callback: ((message: unknown) => void) | undefined;

  constructor(subscribable: SubscriptionHooks, event: string, callback: (message: unknown) => void) {
    subscribable.beforeSubscriptionAdd?.(event);
    const source = nodeOf(subscribable);
    source.settle();
    super(WATCHING);
    this.source = source;
    this.event = event;
    this.callback = callback;
    if (event === 'change' && VALUE in subscribable) depend(this, source);
    else {
      source.listeners ??= new Map();
      const { listeners } = source;
      listeners.set(event, (listeners.get(event) ?? new Set<Subscription>()).add(this));
    }
  }

  override changed(): void {
    this.acknowledge();
    const { flags, message, previous } = this.source;
    // An earlier subscriber may have written to a delayed source again, and that value has yet to wait.
    this.deliver(flags & WAITING && flags & UNSETTLED ? previous : message);
  }

  deliver(message: unknown): void {
    const { observer, owner } = current;
    const { callback } = this;
    current.observer = undefined;
    current.owner = undefined;
    try {
      callback?.(message);
    } finally {
      current.observer = observer;
      current.owner = owner;
    }
  }

  override dispose(): void {
    if (this.flags & DISPOSED) return;
    this.callback = undefined;
    this.source.listeners?.get(this.event)?.delete(this);
    super.dispose();
    (this.source.handle as SubscriptionHooks).afterSubscriptionRemove?.(this.event);
  }
}
