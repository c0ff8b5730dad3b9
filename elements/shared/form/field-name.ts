import type { FormControl } from '../../../src/element/form-control.js';
import { passAria } from '../../../src/element/aria/host-aria.js';

export { setAttribute } from '../../../src/element/aria/host-aria.js';

/**
 * Gives `target`, a second element beside the control in the shadow root of `host`, the name that the page has given
 * the host: by `aria-labelledby`, `aria-label` or `<label>`. `own` is the control's own label, and needs an id.
 */
export function passName(host: FormControl, target: Element, own?: Element | null): void {
  passAria(host, target, { label: own, labelable: true, nameOnly: true });
}
