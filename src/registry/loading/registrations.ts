import type { ComponentConfig } from '../definition/config.js';

type Config = ComponentConfig | CustomElementConstructor;

class Registrations extends Map<string, Config> {
  /** Each is called with the name of a component, a microtask after it has been registered. */
  readonly listeners = new Set<(name: string) => void>();

  override set(name: string, config: Config): this {
    for (const listener of this.listeners) queueMicrotask(() => listener(name));
    return super.set(name, config);
  }
}

/** What has been registered, as it was given. */
export const registrations = /* @__PURE__ */ new Registrations();

/** Resolves when `name` has been registered, or else when `page` has run its scripts and loaded. */
export function registeredOrLoaded(name: string, page: Document): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (page.readyState !== 'complete' && !registrations.has(name)) return;
      registrations.listeners.delete(check);
      page.removeEventListener('readystatechange', check);
      resolve();
    };
    registrations.listeners.add(check);
    page.addEventListener('readystatechange', check);
    check();
  });
}
