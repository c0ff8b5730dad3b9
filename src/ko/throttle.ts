// Knockout's `throttle` returns a new computed, and delays its target through the property `throttleEvaluation`.
// The one in `knockon/signals` returns a view, so that a bundle with observables alone needs no computeds.
import { ComputedNode } from '../signals/computed-node.js';
import { defineOwn } from '../signals/define-own.js';
import { later } from '../signals/errors.js';
import { debounce } from '../signals/extenders/rate-limit.js';
import { ASLEEP, DIRTY, DISPOSED, WAITING } from '../signals/flags.js';
import { flush, mark, tick } from '../signals/graph.js';
import { computed, extenders, type WritableObservable } from '../signals/index.js';
import { NODE, type Handle } from '../signals/source.js';

interface Throttled extends Handle {
  /** How long after the last change of a dependency the computed runs. Reading it does not run it earlier. */
  throttleEvaluation?: number;
}

function runAndNotify(node: ComputedNode): void {
  if (node.flags & DISPOSED) return;
  const { version } = node;
  tick();
  node.evaluate();
  if (node.version === version) return;
  if (!node.request) {
    flush(mark(node));
    return;
  }
  node.request();
  // Only the notification waits now, so a read has no reason to run it again.
  node.flags &= ~DIRTY;
}

function delayEvaluation(node: ComputedNode): void {
  let timer: ReturnType<typeof later> | undefined;
  node.changed = (): void => {
    const { throttleEvaluation: timeout = 0 } = node.handle as Throttled;
    // A deferred dependency has already set the time of the next run.
    const isScheduled = node.flags & WAITING && !node.hasUnforeseenChange();
    if (!(timeout > 0) || node.flags & (ASLEEP | DISPOSED) || isScheduled) {
      ComputedNode.prototype.changed.call(node);
      return;
    }
    clearTimeout(timer);
    timer = later(() => runAndNotify(node), timeout);
    node.acknowledge();
  };
}

function throttle(target: WritableObservable & Throttled, timeout: number): WritableObservable {
  target.throttleEvaluation = timeout;
  let written: unknown;
  const writeLater = debounce(() => target(written), timeout);
  return computed({
    read: () => target(),
    write(value: unknown): void {
      written = value;
      writeLater();
    },
  });
}

export function installThrottle(): void {
  extenders.throttle = throttle;
  // Only the computeds that are given the property pay for it.
  Object.defineProperty(computed.fn, 'throttleEvaluation', {
    set(this: Throttled, value: unknown): void {
      defineOwn(this, 'throttleEvaluation', value);
      const node = this[NODE];
      if (node instanceof ComputedNode) delayEvaluation(node);
    },
    configurable: true,
  });
}
