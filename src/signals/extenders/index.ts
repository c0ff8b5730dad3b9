import { deferred } from './deferred.js';
import { notify } from './notify.js';
import { rateLimit } from './rate-limit.js';
import { throttle } from './throttle.js';

/** Changes `target`, or returns what is to stand in for it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each extender declares its own argument types
export type Extender = (target: any, option: any) => unknown;

/** What `extend` looks its keys up in. Add your own. */
export const extenders: Record<string, Extender> = { deferred, notify, rateLimit, throttle };
