// What the code from `knockon generate` imports. Published libraries depend on it, so it only ever grows.
import { onServer } from '../../src/element/hydration/on-server.js';
import { reportUnhandled } from '../../src/signals/errors.js';
import '../ssr/client.js';
import { watchElements } from './watch-elements.js';

/** Defines each tag when it first appears on the page, by calling its loader. */
export function autoload(loaders: Record<string, () => Promise<unknown>>): void {
  if (typeof document === 'undefined' || onServer(document)) return;
  const pending = new Map(Object.entries(loaders));
  watchElements(({ localName: tag }) => {
    const load = pending.get(tag);
    if (!load) return;
    pending.delete(tag);
    if (customElements.get(tag)) return;
    load().catch((cause: unknown) => {
      const advice = 'Check that the files that came with the autoloader are served, then reload the page.';
      reportUnhandled(new Error(`<${tag}> could not be loaded (${String(cause)}). ${advice}`, { cause }));
    });
  });
}
