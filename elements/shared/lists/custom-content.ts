import { reportUnhandled } from '../../../src/signals/errors.js';
import { follow } from '../../../src/signals/foreign.js';

/** What the page's `render` function draws for an item. Without one, or if it throws, the `plain` content. */
export function customContent(render: (() => unknown) | null | undefined, plain: () => unknown): unknown {
  try {
    if (render) return follow(render());
  } catch (error) {
    // The error is not thrown, so that the other items are still drawn.
    reportUnhandled(error);
  }
  return plain();
}
