import { isWritableObservable } from '../../signals/checks.js';
import { onDispose, scope } from '../../signals/scope.js';
import { subscribableMethods } from '../../signals/subscribable.js';
import type { ReadonlyObservable, Unwrapped, WritableObservable } from '../../signals/types.js';
import {
  latestOn,
  postbox,
  publishing,
  ties,
  type LatestMessage,
  type Postbox,
  type Topics,
} from './postbox.js';

type Comparer<T> = { compare(value: T, latest: LatestMessage<T> | undefined): unknown }['compare'];
type Transform<Topic extends string, This> = (this: This, message: Topics[Topic]) => Unwrapped<This>;

/** An observable whose values can go out on `Topic`. */
type Sender<Topic extends string> = { peek(): Topics[Topic] };

/** `Topic`, if it is undeclared or `This` can hold its messages. */
type Receivable<Topic extends string, This> = unknown extends Topics[Topic]
  ? Topic
  : [Topics[Topic]] extends [Unwrapped<This>]
    ? Topic
    : never;

declare module '../../signals/types.js' {
  interface ReadonlyObservable<T> {
    /** Publishes the value now, and whenever it changes. */
    publishOn<Topic extends string, This extends Sender<Topic>>(
      this: This,
      topic: Topic,
      skipInitialPublishOrComparer?: boolean | Comparer<T>,
      comparer?: Comparer<T>,
    ): This;
    /** Takes each message on the topic as its value. */
    subscribeTo<Topic extends string, This>(
      this: This,
      topic: Topic & Receivable<Topic, This>,
      initializeWithLatestValue?: boolean,
    ): This;
    subscribeTo<Topic extends string, This>(
      this: This,
      topic: Topic,
      transform: Transform<Topic, This>,
    ): This;
    subscribeTo<Topic extends string, This>(
      this: This,
      topic: Topic,
      initializeWithLatestValue: boolean,
      transform: Transform<Topic, This>,
    ): This;
    /** `subscribeTo` and `publishOn` together. */
    syncWith<Topic extends string, This extends Sender<Topic>>(
      this: This,
      topic: Topic & Receivable<Topic, This>,
      initializeWithLatestValue?: boolean,
      skipInitialPublishOrComparer?: boolean | Comparer<T>,
      comparer?: Comparer<T>,
    ): This;
    stopPublishingOn(topic: string): this;
    unsubscribeFrom(topic: string): this;
    stopSyncingWith(topic: string): this;
  }
}

type Self = ReadonlyObservable & { dispose?(): void };
type Option = boolean | ((...args: unknown[]) => unknown);

const publishingKey = (topic: string): string => `publish:${topic}`;
const subscribingKey = (topic: string): string => `subscribe:${topic}`;

/** For each observable, the functions that end its ties, by direction and topic. */
const tiesOf = /* @__PURE__ */ new WeakMap<Self, Map<string, () => void>>();

/** Runs `connect` in a scope of its own, in place of any earlier tie with the same key. */
function tie(target: Self, key: string, connect: () => void): Self {
  const own = tiesOf.get(target) ?? new Map<string, () => void>();
  if (!tiesOf.has(target)) {
    const { dispose } = target;
    tiesOf.set(target, own);
    target.dispose = (): void => {
      own.forEach((end) => end());
      dispose?.call(target);
    };
  }
  untie(target, key);
  const end = scope(() => {
    connect();
    onDispose(() => {
      own.delete(key);
      ties.delete(end);
      publishing.delete(end);
    });
  });
  own.set(key, end);
  ties.add(end);
  if (key.startsWith(publishingKey(''))) publishing.add(end);
  return target;
}

function untie(target: Self, key: string): Self {
  tiesOf.get(target)?.get(key)?.();
  return target;
}

const topicMethods = {
  publishOn(this: Self, topic: string, skip?: Option, comparer?: Option): Self {
    const isSame = [skip, comparer].find((each) => typeof each === 'function') ?? postbox.defaultComparer;
    tie(this, publishingKey(topic), () =>
      this.subscribe((value) => {
        if (!isSame.call(this, value, latestOn(topic))) postbox.publish(topic, value);
      }),
    );
    if (!skip || typeof skip === 'function') postbox.publish(topic, this.peek?.());
    return this;
  },

  subscribeTo(this: Self, topic: string, initialize?: Option, given?: Option): Self {
    const transform = typeof initialize === 'function' ? initialize : given;
    const receive = (message: unknown): void => {
      if (!isWritableObservable(this)) return;
      const value = typeof transform === 'function' ? transform.call(this, message) : message;
      (this as WritableObservable)(value);
    };
    return tie(this, subscribingKey(topic), () =>
      postbox.subscribe(topic, receive, typeof initialize !== 'function' && !!initialize),
    );
  },

  syncWith(
    this: Self,
    topic: string,
    initialize?: boolean,
    skip?: boolean,
    comparer?: Comparer<unknown>,
  ): Self {
    return this.subscribeTo(topic, initialize).publishOn(topic, skip, comparer);
  },

  stopPublishingOn(this: Self, topic: string): Self {
    return untie(this, publishingKey(topic));
  },

  unsubscribeFrom(this: Self, topic: string): Self {
    return untie(this, subscribingKey(topic));
  },

  stopSyncingWith(this: Self, topic: string): Self {
    return this.unsubscribeFrom(topic).stopPublishingOn(topic);
  },
};

/** Gives every observable and computed the methods that tie it to a topic. */
export function installPostbox(): Postbox {
  Object.assign(subscribableMethods, topicMethods);
  return postbox;
}
