import type { FormControl } from '../../src/element/form-control.js';
import { passName } from './field-name.js';

function textAround(node: Node, host: Element): string {
  if (node === host || node instanceof Comment) return '';
  if (!node.contains(host)) return node.textContent ?? '';
  return [...node.childNodes].map((child) => textAround(child, host)).join('');
}

/** As `passName`, except that a label around the host does not take in the text of its `<option>` children. */
export function passNameWithoutOptions(host: FormControl, target: Element, own: Element | null): void {
  passName(host, target, own);
  const labels = [...host.labels];
  if (host.ariaLabel || host.ariaLabelledByElements || !labels.some((label) => label.contains(host))) return;
  target.ariaLabel = (own ? [...labels, own] : labels)
    .map((label) => textAround(label, host).trim())
    .join(' ');
}
