import { isObservable } from '../../../src/signals/checks.js';
import { pureComputed } from '../../../src/signals/computed.js';
import { current, detached } from '../../../src/signals/context.js';
import { observable } from '../../../src/signals/observable.js';
import { VALUE } from '../../../src/signals/source.js';
import type { ReadonlyObservable, Subscription } from '../../../src/signals/types.js';

const relays = /* @__PURE__ */ new WeakMap<ReadonlyObservable, () => unknown>();

/** A node of our graph that changes with `source`, and is subscribed to it only while it is itself observed. */
function createRelay(source: ReadonlyObservable): () => unknown {
  const version = observable(0);
  const relay = pureComputed(() => version());
  let subscription: Subscription | undefined;
  const forward = (): void => void version(version.peek() + 1);
  relay.subscribe(() => (subscription = detached(() => source.subscribe(forward))), undefined, 'awake');
  relay.subscribe(() => subscription?.dispose(), undefined, 'asleep');
  return relay;
}

/** As `unwrap`, except that Knockout's observables and those of another copy become dependencies too. */
export function follow(value: unknown): unknown {
  if (!isObservable(value)) return value;
  if (VALUE in value) return value();
  const source: ReadonlyObservable = value;
  if (current.observer) {
    let relay = relays.get(source);
    // Every reader shares the relay, so it must not belong to the scope of the first.
    if (!relay) relays.set(source, (relay = detached(() => createRelay(source))));
    relay();
  }
  return source.peek();
}
