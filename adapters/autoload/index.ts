// Defines each shipped tag when it first appears on the page.
import { onServer } from '../../src/element/hydration/on-server.js';
import { reportUnhandled } from '../../src/signals/errors.js';
import '../ssr/client.js';
import { loaders } from './generated/loaders.js';
import { watchElements } from './watch-elements.js';

const pending = new Map(Object.entries(loaders));

function define({ localName: tag }: Element): void {
  const load = pending.get(tag);
  if (!load) return;
  pending.delete(tag);
  if (customElements.get(tag)) return;
  load().catch((cause: unknown) => {
    const advice = 'Check that the files that came with the autoloader are served, then reload the page.';
    reportUnhandled(new Error(`<${tag}> could not be loaded (${String(cause)}). ${advice}`, { cause }));
  });
}

if (typeof document !== 'undefined' && !onServer(document)) watchElements(define);
