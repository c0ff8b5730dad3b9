import type { ReactiveElement } from 'lit';
import { passAria } from '../../../src/element/aria/host-aria.js';

/**
 * Passes the ARIA of `host` to `target`, in its shadow root, for an element whose template writes `aria-label` itself.
 * The element whose id is `ownId` names the target when the page has not.
 */
export function passLabelledBy(host: ReactiveElement, target: Element, ownId?: string): void {
  const label = ownId ? host.shadowRoot?.getElementById(ownId) : undefined;
  passAria(host, target, { label, except: ['aria-label'] });
}
