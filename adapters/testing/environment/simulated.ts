import { hiddenKey } from './patch.js';

/** Whether there is a DOM, and it is written in JavaScript. A test may change the user agent, so that cannot tell. */
export function isSimulated(): boolean {
  if (typeof document === 'undefined' || typeof Node === 'undefined') return false;
  const { get } = Object.getOwnPropertyDescriptor(Node.prototype, 'nodeType') as { get?: () => unknown };
  return !String(get).includes('[native code]');
}

/** Only happy-dom's nodes keep their window under a symbol. */
export function isHappyDom(): boolean {
  return !!hiddenKey(document.documentElement, 'window');
}
