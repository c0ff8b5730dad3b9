import { reportUnhandled } from '../../../src/signals/errors.js';
import { follow } from '../../../src/signals/foreign.js';

/** The error is not thrown, so that the other items are still drawn. */
function report(error: unknown): void {
  if (typeof document !== 'undefined') reportUnhandled(error);
  // An uncaught error would end a server's process. A function that needs the DOM is simply left to the browser.
  else if (!(error instanceof ReferenceError)) reportUnhandled(error, console.error);
}

/** What the page's `render` function draws for an item. If it throws, the `plain` content. */
export function customContent(render: () => unknown, plain: () => unknown): unknown {
  try {
    return follow(render());
  } catch (error) {
    report(error);
    return plain();
  }
}
