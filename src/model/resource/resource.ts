import { pureComputed } from '../../signals/computed.js';
import { effect } from '../../signals/effect.js';
import { batch } from '../../signals/graph.js';
import { observable } from '../../signals/observable.js';
import { onDispose, scope, unscoped } from '../../signals/scope.js';
import type { Observable, ReadonlyObservable } from '../../signals/types.js';

export type Fetcher<T> = (signal: AbortSignal) => T | PromiseLike<T>;

export interface Resource<T> {
  /** The last answer. It stays while the next one loads, and when that fails. */
  readonly value: Observable<T>;
  readonly loading: ReadonlyObservable<boolean>;
  /** Why the last request failed, until the next one starts. */
  readonly error: ReadonlyObservable<unknown>;
  /** Runs the fetcher again. The promise resolves when loading ends, however it ends. */
  reload(): Promise<void>;
  /** Aborts the request under way, and makes no more. */
  dispose(): void;
}

/** Runs `fetcher` now, and again whenever something that it read before its first `await` changes. */
export function resource<T>(fetcher: Fetcher<T>, options: { initialValue: T }): Resource<T>;
export function resource<T>(fetcher: Fetcher<T>): Resource<T | undefined>;
export function resource(fetcher: Fetcher<unknown>, options?: { initialValue: unknown }): Resource<unknown> {
  if (typeof fetcher !== 'function')
    throw new TypeError(`resource: expected a function, got ${typeof fetcher}.`);
  const value = observable(options?.initialValue);
  const loading = observable(true);
  const error = observable();
  const reloads = observable(0);
  const waiting: (() => void)[] = [];
  let request: AbortController | undefined;
  let disposed = false;

  function finish(outcome?: Observable, result?: unknown): void {
    request = undefined;
    for (const resolve of waiting.splice(0)) resolve();
    batch(() => {
      outcome?.(result);
      loading(false);
    });
  }

  function load(): () => void {
    const controller = new AbortController();
    request = controller;
    const settle = (outcome: Observable) => (result: unknown) => {
      // A fetcher may ignore its signal, and answer after a newer request has started.
      if (request === controller) finish(outcome, result);
    };
    batch(() => {
      error(undefined);
      loading(true);
    });
    // This read is what lets `reload` run the effect again.
    reloads();
    new Promise((resolve) => resolve(fetcher(controller.signal))).then(settle(value), settle(error));
    return () => {
      request?.abort();
      request = undefined;
    };
  }

  return {
    value,
    // These outlive the scope, so that `loading` still turns false when the scope ends.
    ...unscoped(() => ({ loading: pureComputed(() => loading()), error: pureComputed(() => error()) })),
    reload: () =>
      new Promise((resolve) => {
        if (disposed) {
          resolve();
          return;
        }
        waiting.push(resolve);
        reloads(reloads.peek() + 1);
      }),
    dispose: scope(() => {
      onDispose(() => {
        disposed = true;
        finish();
      });
      effect(load);
    }),
  };
}
