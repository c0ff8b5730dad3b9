import { Delay } from '../delay.js';
import { later } from '../errors.js';
import { nodeOf, type Source } from '../source.js';
import type { RateLimitOptions } from '../types.js';

export function debounce(fire: () => void, timeout: number): () => void {
  let timer: ReturnType<typeof later> | undefined;
  return () => {
    clearTimeout(timer);
    timer = later(fire, timeout);
  };
}

function atFixedRate(fire: () => void, timeout: number): () => void {
  let timer: ReturnType<typeof later> | undefined;
  return () => {
    timer ??= later(() => {
      timer = undefined;
      fire();
    }, timeout);
  };
}

/** Delays `node` by `limiter`, which returns the function to call on each change. */
export function limitRate(node: Source, limiter: (fire: () => void) => () => void): void {
  const request = limiter(() => delay.fire());
  const delay: Delay = new Delay(node, () => {
    delay.hold();
    request();
  });
}

export function rateLimit(target: object, option: number | RateLimitOptions): void {
  if (typeof option !== 'number' && (typeof option !== 'object' || !option))
    throw new TypeError(`rateLimit: expected milliseconds or { timeout, method }, got ${option}.`);
  const { timeout, method } = typeof option === 'number' ? { timeout: option, method: undefined } : option;
  const limiter =
    typeof method === 'function' ? method : method === 'notifyWhenChangesStop' ? debounce : atFixedRate;
  limitRate(nodeOf(target), (fire) => limiter(fire, timeout, option as RateLimitOptions));
}
