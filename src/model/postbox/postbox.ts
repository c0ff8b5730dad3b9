import { ignoreDependencies } from '../../signals/context.js';
import { defineOwn } from '../../signals/define-own.js';
import { eventKey, nodeOf } from '../../signals/source.js';
import { subscribableMethods } from '../../signals/subscribable.js';
import { isRecord, toJSON } from '../../signals/to-js.js';
import type { Subscription } from '../../signals/types.js';

/** The type of each topic's messages. Declare your topics by augmenting this interface. */
export interface Topics {
  [topic: string]: unknown;
}

/** The last message on a topic. */
export interface LatestMessage<T = unknown> {
  value: T;
  /** What `serializer` made of the value when it was published. */
  serialized: string | undefined;
}

export interface Postbox {
  publish<Topic extends string>(
    topic: Topic,
    ...message: undefined extends Topics[Topic] ? [message?: Topics[Topic]] : [message: Topics[Topic]]
  ): void;
  subscribe<Topic extends string>(
    topic: Topic,
    handler: (message: Topics[Topic]) => void,
    initializeWithLatestValue?: boolean,
  ): Subscription;
  subscribe<Topic extends string, This>(
    topic: Topic,
    handler: (this: This, message: Topics[Topic]) => void,
    target: This,
    initializeWithLatestValue?: boolean,
  ): Subscription;
  /** The subscriptions to `topic`, or to any topic. */
  getSubscriptionsCount(topic?: string): number;
  /** Says whether an observable's new value equals the latest message on its topic, and so is not published. */
  defaultComparer(value: unknown, latest: LatestMessage | undefined): unknown;
  serializer(value: unknown): string | undefined;
  topicCache: { [Topic in keyof Topics]?: LatestMessage<Topics[Topic]> };
  /** Ends every subscription, stops every observable from publishing, and empties `topicCache`. */
  reset(): void;
}

/** For each tie between an observable and a topic, the function that ends it. */
export const ties = /* @__PURE__ */ new Set<() => void>();

/** Those of them that publish. The others are subscriptions to the postbox. */
export const publishing = /* @__PURE__ */ new Set<() => void>();

export function latestOn(topic: string): LatestMessage | undefined {
  return Object.hasOwn(postbox.topicCache, topic) ? postbox.topicCache[topic] : undefined;
}

function serialize(value: unknown): string | undefined {
  try {
    return ignoreDependencies(() => postbox.serializer(value));
  } catch {
    // A circular value is still a message. It is compared by identity.
    return undefined;
  }
}

const ignoreMessage = (): void => undefined;

// Each topic is an event of this subscribable.
const hub = {
  __proto__: subscribableMethods,
  topicCache: {},
  serializer: toJSON,

  /** The live subscriptions and ties by number, which tests of code that is written for the plugin count. */
  get subscriptions(): Record<number, { dispose(): void }> {
    const listeners = [...(nodeOf(hub).listeners?.values() ?? [])].flatMap((each) => [...each]);
    return { ...[...listeners, ...[...publishing].map((dispose) => ({ dispose }))] };
  },

  publish(topic: string, value?: unknown): void {
    if (!topic) return;
    // Assigning would take the topic `__proto__` for the prototype.
    defineOwn(hub.topicCache, topic, { value, serialized: serialize(value) });
    hub.notifySubscribers(value, topic);
  },

  notifySubscribers(value: unknown, topic?: string): void {
    nodeOf(hub).emit(eventKey(topic || 'change'), value);
  },

  subscribe(
    topic: string,
    handler: (() => void) | undefined,
    target?: unknown,
    initialize?: boolean,
  ): Subscription {
    if (typeof target === 'boolean') [target, initialize] = [undefined, target];
    const subscription = subscribableMethods.subscribe.call(
      hub,
      handler ?? ignoreMessage,
      target,
      eventKey(topic),
    );
    const latest = initialize && latestOn(topic);
    if (!topic) subscription.dispose();
    else if (latest) subscription.deliver(latest.value);
    return subscription;
  },

  afterSubscriptionRemove(topic: string): void {
    const { listeners } = nodeOf(hub);
    if (!listeners?.get(topic)?.size) listeners?.delete(topic);
  },

  defaultComparer(value: unknown, latest?: LatestMessage): boolean {
    const text = serialize(value);
    if (!latest || text !== latest.serialized) return false;
    // Every map, set and file has the same JSON, and so have null, NaN and Infinity.
    return (
      Object.is(value, latest.value) || (!!text && text !== 'null' && (text !== '{}' || isRecord(value)))
    );
  },

  reset(): void {
    ties.forEach((end) => end());
    nodeOf(hub).listeners?.forEach((listeners) => listeners.forEach((listener) => listener.dispose()));
    hub.topicCache = {};
  },
};

/** Carries messages between parts of an application that do not know each other. */
export const postbox = hub as unknown as Postbox;
