import { later } from '../errors.js';
import { nodeOf } from '../source.js';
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

export function rateLimit(target: object, option: number | RateLimitOptions): void {
  if (typeof option !== 'number' && (typeof option !== 'object' || !option))
    throw new TypeError(`rateLimit: expected milliseconds or { timeout, method }, got ${option}.`);
  const { timeout, method } = typeof option === 'number' ? { timeout: option, method: undefined } : option;
  const limiter =
    typeof method === 'function' ? method : method === 'notifyWhenChangesStop' ? debounce : atFixedRate;
  nodeOf(target).limit((fire) => limiter(fire, timeout, option as RateLimitOptions));
}
