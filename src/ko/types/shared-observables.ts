// Once `knockon/ko` is imported, the observables of `knockon` have Knockout's members too. Saying so here lets
// each kind be passed where the other is asked for. Nothing that is added accepts more than `knockon` does.
import type { NodeSubscription } from '../signals.js';

// These bring the methods and extenders of the built-in plugins.
export type {} from '../models.js';
export type {} from '../validation.js';

export type Comparer<T> = { compare(a: T, b: T): boolean }['compare'];

/** TypeScript infers from the last call signatures of a type. These make sure that they are reads. */
export interface Reading<T> {
  (): T;
  (): T;
}

declare module '../../signals/types.js' {
  interface Subscribable<T> {
    init(instance: object): void;
    notifySubscribers(value?: T, event?: string): void;
    /** No call matches this overload. It says that the subscription to any event can end with a node. */
    subscribe<Message = T, This = undefined>(
      callback: (this: This, message: Message) => void,
      target: This,
      event: never,
    ): NodeSubscription;
  }
  interface ReadonlyObservable<T> {
    // No call matches these. As overloads, they let an application's own declarations of the two stand beside ours.
    publishOn<This>(topic: never): This;
    syncWith<This>(topic: never): This;
    equalityComparer: Comparer<T> | null | undefined;
  }
  interface Observable<T> extends Reading<T> {
    equalityComparer: Comparer<T> | null | undefined;
  }
  interface Computed<T> {
    equalityComparer: Comparer<T> | null | undefined;
  }
}
