import { shadowHost } from '../../../element/shadow-host.js';

const PREFIX = 'knockon-light:';

/** The name that the component's template has given a slot. */
export function authoredName({ name }: HTMLSlotElement): string {
  return name.startsWith(PREFIX) ? name.slice(PREFIX.length) : name;
}

/**
 * Inside another element's shadow root, the browser would fill these slots with that element's children. A name that
 * no child has keeps it from that.
 */
export function hideFromShadowRoot(slots: readonly HTMLSlotElement[]): void {
  for (const slot of slots) {
    if (!slot.name.startsWith(PREFIX) && shadowHost(slot.getRootNode())) slot.name = PREFIX + slot.name;
  }
}
