import { current } from '../context.js';
import { WAITING } from '../flags.js';
import { depend, Observer } from '../observer.js';
import { nodeOf } from '../source.js';
import type { WritableObservable } from '../types.js';
import { debounce, limitRate } from './rate-limit.js';

/** A view of `target` whose writes, and whose evaluation if it is a computed, wait until changes stop. */
export function throttle(target: WritableObservable, timeout: number): WritableObservable {
  const node = nodeOf(target);
  if (node instanceof Observer) limitRate(node, (fire) => debounce(fire, timeout));

  let written: unknown;
  const write = debounce(() => target(written), timeout);
  return Object.setPrototypeOf(function (this: unknown, ...values: unknown[]): unknown {
    if (values.length) {
      [written] = values;
      write();
      return this;
    }
    if (!(node.flags & WAITING)) return target();
    if (current.observer) depend(current.observer, node);
    return target.peek();
  }, target) as WritableObservable;
}
