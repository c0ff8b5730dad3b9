import { registrations } from '../loading/registrations.js';

/** Whether a component is being registered again because Vite has run its edited file a second time. */
export function isHotUpdate(name: string): boolean {
  if (!registrations.has(name) || typeof document === 'undefined') return false;
  return document.readyState === 'complete' && !!document.querySelector('script[src$="/@vite/client"]');
}

/** Puts a new definition in the place of the old. */
export function replaceRunning(name: string, register: () => void, unregister: (name: string) => void): void {
  unregister(name);
  register();
}
