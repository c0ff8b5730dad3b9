/** Elements whose content is never read out as part of a name. */
const UNREAD = 'script, style, template, noscript, datalist';

const CONTROLS = 'button, input, [role]:not([role=img])';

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

export interface ReadingOptions {
  /** The control that is being named, whose own content is no part of its name. */
  leftOut?: Element;
  /** Is told of each node that the text depends on and that is not below the element: a slotted one, or a shadow root. */
  onLeave?: (node: Node) => void;
  /** Whether `aria-labelledby` has been followed already. The rules follow it once, so it cannot run in a circle. */
  isReferred?: boolean;
}

/** One reading of the text of `start`. */
class Reading {
  readonly #start: Element;
  readonly #options: ReadingOptions;
  #startIsConcealed?: boolean;

  constructor(start: Element, options: ReadingOptions) {
    this.#start = start;
    this.#options = options;
  }

  of(element: Element): string {
    return this.#standIn(element) ?? (this.#content(element) || (element.getAttribute('title') ?? ''));
  }

  /** The text that is read in place of the element's content, if any. */
  #standIn(element: Element): string | undefined {
    const labels = this.#options.isReferred ? [] : elementsByIds(element, 'aria-labelledby');
    for (const label of labels) this.#options.onLeave?.(label);
    const text =
      labels.map((label) => accessibleText(label, { ...this.#options, isReferred: true })).join(' ') ||
      (fieldText(element) ?? this.#ariaLabel(element));
    if (text) return text;
    if (element.matches('img, input[type=image]')) return element.getAttribute('alt') ?? undefined;
    if (element.localName === 'svg') return element.querySelector(':scope > title')?.textContent ?? undefined;
    return undefined;
  }

  #ariaLabel(element: Element): string | undefined {
    // The name of another element's inner control may have been read from this same label, and would grow each time.
    const isInnerControl = element.getRootNode() !== this.#start.getRootNode() && element.matches(CONTROLS);
    return isInnerControl ? undefined : element.getAttribute('aria-label')?.trim();
  }

  #content(element: Element): string {
    const assigned = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : [];
    for (const node of element.shadowRoot ? [element.shadowRoot] : assigned) this.#options.onLeave?.(node);
    const children = assigned.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
    const text = children.map((child) => this.#child(child)).join('');
    return generatedText(element, '::before') + text + generatedText(element, '::after');
  }

  #child(node: Node): string {
    if (node.nodeType === Node.TEXT_NODE) return (node as Text).data;
    if (node.nodeType !== Node.ELEMENT_NODE) return '';
    const element = node as Element;
    if (element === this.#options.leftOut || element.localName === 'br') return ' ';
    if (element.matches(UNREAD)) return '';
    const { display = '', visibility = '' } = styleOf(element) ?? {};
    if (display === 'none' || /hidden|collapse/.test(visibility) || element.matches('[aria-hidden=true i]')) {
      // A label that is itself hidden is read whole.
      this.#startIsConcealed ??= isConcealed(this.#start);
      if (!this.#startIsConcealed) return '';
    }
    const runsOn = /^(inline|contents|)$/.test(display) && !element.matches('img, svg, [aria-label]');
    return runsOn ? this.of(element) : ` ${this.of(element)} `;
  }
}

/** The text that `element` gives to what it names or describes, by the accessible-name rules. */
export function accessibleText(element: Element, options: ReadingOptions = {}): string {
  return new Reading(element, options)
    .of(element)
    .replace(/[ \t\n\r\f]+/g, ' ')
    .trim();
}
