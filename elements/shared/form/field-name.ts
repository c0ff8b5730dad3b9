import type { FormControl } from '../../../src/element/form-control.js';

/** Sets an attribute, or removes it when there is no value. */
export function setAttribute(element: Element, name: string, value: unknown): void {
  if (value == null || value === false) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/** The labels of `host`. This avoids `host.labels`, a live list that slows every later change to the document. */
function labelsOf(host: Element): Element[] {
  const root = host.getRootNode() as ParentNode;
  const explicit = host.id
    ? root.querySelectorAll<HTMLLabelElement>(`label[for=${CSS.escape(host.id)}]`)
    : [];
  const wrapping = host.closest<HTMLLabelElement>('label:not([for])');
  return [...explicit, wrapping].filter((label): label is HTMLLabelElement => label?.control === host);
}

/** The text of a label, slotted text included. A label around `host` leaves out the host's own content. */
function labelText(node: Node, host: Element): string {
  if (node instanceof Text) return node.data;
  const children =
    node instanceof HTMLSlotElement ? node.assignedNodes({ flatten: true }) : [...node.childNodes];
  return children.map((child) => (child === host ? '' : labelText(child, host))).join('');
}

/**
 * Gives `target`, in the shadow root of `host`, the name that the page has given the host: by `aria-labelledby`,
 * `aria-label` or `<label>`. `own` is the control's own label, and needs an id.
 */
export function passName(host: FormControl, target: Element, own?: Element | null): void {
  const { ariaLabel, ariaLabelledByElements } = host;
  const outer = ariaLabelledByElements ?? (ariaLabel ? [] : labelsOf(host));
  const labels = own ? [...outer, own] : outer;
  const text = outer.length ? labels.map((label) => labelText(label, host).trim()).join(' ') : ariaLabel;
  setAttribute(target, 'aria-label', text);
  setAttribute(target, 'aria-labelledby', !text && own?.id);
  // Element references are better, because they follow later changes to the text. But a reference to a label around
  // the host would make screen readers read out the host's content too.
  if (outer.length && !outer.some((label) => label.contains(host))) target.ariaLabelledByElements = labels;
}
