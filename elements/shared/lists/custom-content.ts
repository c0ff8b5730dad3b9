import { reportUnhandled } from '../../../src/signals/errors.js';
import { follow } from '../data/follow.js';

/** What the page's `render` function draws for an item. Without one, or if it throws, the `plain` content. */
export function customContent(render: (() => unknown) | null | undefined, plain: () => unknown): unknown {
  try {
    if (render) return follow(render());
  } catch (error) {
    // One bad item must not cost the element its others.
    reportUnhandled(error);
  }
  return plain();
}
