import type { FormControl } from '../../../src/element/form-control.js';

/** Sets an attribute, or removes it when there is no value. */
export function setAttribute(element: Element, name: string, value: unknown): void {
  if (value == null || value === false) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/** Not `host.labels`: that is a live list, and each one in the document slows every later change to it. */
function labelsOf(host: Element): Element[] {
  const root = host.getRootNode() as ParentNode;
  const pointing = host.id && root.querySelectorAll<HTMLLabelElement>(`label[for=${CSS.escape(host.id)}]`);
  return [...pointing, host.closest('label:not([for])')].filter(
    (label) => (label as HTMLLabelElement | null)?.control === host,
  ) as Element[];
}

/**
 * Gives `target`, in the shadow root of `host`, the name that the page has given the host: by `aria-labelledby`,
 * `aria-label` or `<label>`. `own` is the control's own label, and needs an id.
 */
export function passName(host: FormControl, target: Element, own?: Element | null): void {
  const { ariaLabel, ariaLabelledByElements } = host;
  const outer = ariaLabelledByElements ?? (ariaLabel ? [] : labelsOf(host));
  const labels = own ? [...outer, own] : outer;
  // What `own` shows may be slotted. The rest of what is in the host, such as its options, is no part of a name.
  const textOf = (node: Node): string =>
    node instanceof Text
      ? node.data
      : [...(node instanceof HTMLSlotElement ? node.assignedNodes({ flatten: true }) : node.childNodes)]
          .map((child) => (child === host ? '' : textOf(child)))
          .join('');
  const text = outer.length ? labels.map((label) => textOf(label).trim()).join(' ') : ariaLabel;
  setAttribute(target, 'aria-label', text);
  setAttribute(target, 'aria-labelledby', !text && own?.id);
  // References follow later changes to the text, but one to a label around the host would read out all of it.
  if (outer.length && !outer.some((label) => label.contains(host))) target.ariaLabelledByElements = labels;
}
