// The elements of the page that name or describe a host, where a server can see the markup around it.

const UNREAD = 'script, style, template, noscript, datalist, [hidden], [aria-hidden=true i]';

/** The elements of a page by their `id`, and its labels by their `for`. */
interface Index {
  ids: Map<string, Element>;
  labels: Map<string, Element[]>;
}

/** A page is searched once, however many controls it has. */
const indexes = new WeakMap<Element, Index>();

function indexFor(host: Element): Index {
  let page = host;
  while (page.parentElement) page = page.parentElement;
  let index = indexes.get(page);
  if (index) return index;
  index = { ids: new Map(), labels: new Map() };
  for (const element of page.querySelectorAll('[id], label[for]')) {
    if (!index.ids.has(element.id)) index.ids.set(element.id, element);
    const id = element.localName === 'label' && element.getAttribute('for');
    if (id) index.labels.set(id, [...(index.labels.get(id) ?? []), element]);
  }
  indexes.set(page, index);
  return index;
}

/** The elements that the ids in an attribute of `host` point at. */
export function referredTo(host: Element, attribute: string): Element[] {
  const ids = host.getAttribute(attribute)?.match(/\S+/g) ?? [];
  return ids.flatMap((id) => indexFor(host).ids.get(id) ?? []);
}

export function outerLabels(host: Element): Element[] {
  const around = host.closest('label:not([for])');
  return [...((host.id && indexFor(host).labels.get(host.id)) || []), ...(around ? [around] : [])];
}

export const collapsed = (text: string): string => text.replace(/[ \t\n\r\f]+/g, ' ').trim();

export function readNode(node: Node, leftOut: Element): string {
  if (!('localName' in node)) return node.textContent ?? '';
  const element = node as Element;
  if (element === leftOut || element.localName === 'br') return ' ';
  const standIn = element.getAttribute('aria-label') ?? element.getAttribute('alt');
  if (standIn) return ` ${standIn} `;
  return [...element.childNodes]
    .filter((child) => !(child as Partial<Element>).matches?.(UNREAD))
    .map((child) => readNode(child, leftOut))
    .join('');
}

/** The text of `elements` without that of `host`, as far as markup tells it. */
export function textOf(elements: Element[], host: Element): string {
  // An element on a server is not itself the tag in the markup, which `closest` gives.
  const tag = host.closest('*') ?? host;
  return collapsed(elements.map((element) => readNode(element, tag)).join(' '));
}
