/** Elements whose content is never read out as part of a name. */
const UNREAD = 'script, style, template, noscript, datalist';

function styleOf(element: Element, pseudo?: string): CSSStyleDeclaration | undefined {
  return element.ownerDocument.defaultView?.getComputedStyle(element, pseudo);
}

/** The elements that the ids in an attribute of `element` point at. */
export function elementsByIds(element: Element, attribute: string): Element[] {
  const root = element.getRootNode() as Partial<Document>;
  return idsIn(element, attribute).flatMap((id) => root.getElementById?.(id) ?? []);
}

export function idsIn(element: Element, attribute: string): string[] {
  return element.getAttribute(attribute)?.match(/\S+/g) ?? [];
}

/** Whether the element is kept from screen readers, itself or by an ancestor. */
function isConcealed(element: Element): boolean {
  return (
    !!element.closest('[aria-hidden=true i]') ||
    styleOf(element)?.visibility !== 'visible' ||
    (!element.checkVisibility?.() && styleOf(element)?.display !== 'contents')
  );
}

/** The text that `::before` or `::after` adds. What follows a slash in `content` is read in place of the rest. */
function generatedText(element: Element, pseudo: string): string {
  const style = styleOf(element, pseudo);
  if (!style || style.display === 'none') return '';
  let text = '';
  for (const [token, quoted] of style.content.matchAll(
    /[\w-]+\((?:"[^"]*"|[^)])*\)|"((?:\\.|[^"\\])*)"|\//g,
  )) {
    if (token === '/') text = '';
    else text += quoted?.replace(/\\a ?/g, ' ').replace(/\\(.)/g, '$1') ?? '';
  }
  return text;
}

/** What a native field in the middle of a label adds to it. */
function fieldText(element: Element): string | undefined {
  if (element.localName === 'select')
    return [...(element as HTMLSelectElement).selectedOptions].map((option) => option.label).join(' ');
  if (!element.matches('input, textarea')) return undefined;
  const { type, value } = element as HTMLInputElement;
  return /^(checkbox|radio|file|image|password)$/.test(type) ? undefined : value;
}

/** One reading of the text of `start`. */
class Reading {
  #startIsConcealed?: boolean;

  constructor(
    readonly start: Element,
    readonly leftOut?: Element,
  ) {}

  of(element: Element): string {
    return this.#standIn(element) ?? (this.#content(element) || (element.getAttribute('title') ?? ''));
  }

  /** The text that is read in place of the element's content, if any. */
  #standIn(element: Element): string | undefined {
    // The rules follow `aria-labelledby` only once, so references cannot run in a circle.
    const labels = this.leftOut ? elementsByIds(element, 'aria-labelledby') : [];
    const text =
      labels.map((label) => accessibleText(label)).join(' ') ||
      (fieldText(element) ?? element.getAttribute('aria-label')?.trim());
    if (text) return text;
    if (element.matches('img, input[type=image]')) return element.getAttribute('alt') ?? undefined;
    if (element.localName === 'svg') return element.querySelector(':scope > title')?.textContent ?? undefined;
    return undefined;
  }

  #content(element: Element): string {
    const assigned = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : [];
    const children = assigned.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
    const text = children.map((child) => this.#child(child)).join('');
    return generatedText(element, '::before') + text + generatedText(element, '::after');
  }

  #child(node: Node): string {
    if (node.nodeType === Node.TEXT_NODE) return (node as Text).data;
    if (node.nodeType !== Node.ELEMENT_NODE) return '';
    const element = node as Element;
    if (element === this.leftOut || element.localName === 'br') return ' ';
    if (element.matches(UNREAD)) return '';
    const { display = '', visibility = '' } = styleOf(element) ?? {};
    if (display === 'none' || /hidden|collapse/.test(visibility) || element.matches('[aria-hidden=true i]')) {
      // A label that is itself hidden is read whole.
      this.#startIsConcealed ??= isConcealed(this.start);
      if (!this.#startIsConcealed) return '';
    }
    const runsOn = /^(inline|contents|)$/.test(display) && !element.matches('img, svg, [aria-label]');
    return runsOn ? this.of(element) : ` ${this.of(element)} `;
  }
}

/**
 * The text that `element` gives to what it names or describes, by the accessible-name rules. `labelled` is the
 * control of a `<label>`, whose own content is no part of its name.
 */
export function accessibleText(element: Element, labelled?: Element): string {
  return new Reading(element, labelled)
    .of(element)
    .replace(/[ \t\n\r\f]+/g, ' ')
    .trim();
}
