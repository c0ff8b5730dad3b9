import { isObservable } from '../../src/signals/checks.js';
import { pureComputed } from '../../src/signals/computed.js';
import { current, detached } from '../../src/signals/context.js';
import { observable } from '../../src/signals/observable.js';
import { VALUE } from '../../src/signals/source.js';
import type { ReadonlyObservable, Subscription } from '../../src/signals/types.js';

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

/** An own property, or a getter of the object's class. What else it inherits is machinery, not data. */
function hasField(holder: object, name: string): boolean {
  if (Object.hasOwn(holder, name)) return true;
  // The last of the chain is `Object.prototype`, of this frame or another.
  for (
    let above: object | null = Object.getPrototypeOf(holder);
    above && Object.getPrototypeOf(above);
    above = Object.getPrototypeOf(above)
  ) {
    const descriptor = Object.getOwnPropertyDescriptor(above, name);
    if (descriptor) return !!descriptor.get;
  }
  return false;
}

function step(holder: unknown, name: string): unknown {
  return holder && typeof holder === 'object' && hasField(holder, name)
    ? follow((holder as Record<string, unknown>)[name])
    : undefined;
}

/**
 * Reads a field by its name or by a dotted path such as `owner.name`, following each observable on the way.
 * A missing step gives `undefined`. A field whose own name has dots wins over the path.
 */
export function readField(item: unknown, path: string | null | undefined): unknown {
  if (!path) return undefined;
  const holder = follow(item);
  const direct = step(holder, path);
  return direct === undefined && path.includes('.') ? path.split('.').reduce(step, holder) : direct;
}

/** A value as text for a user: empty for what has none, and so never "null" or "[object Object]". */
export function toText(value: unknown): string {
  if (value == null || typeof value === 'function') return '';
  if (Array.isArray(value)) return value.map((member) => toText(follow(member))).join(', ');
  if (typeof value.toString !== 'function') return '';
  const text = String(value);
  return typeof value === 'object' && text.startsWith('[object ') ? '' : text;
}
