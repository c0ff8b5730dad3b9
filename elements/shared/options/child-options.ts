import { mutationObserver } from '../../../src/element/hydration/mutation-observer.js';
import { RETIRED } from '../../../src/element/tag-protocol.js';
import { isSelected, optionOfElement } from './option-element.js';
import type { OptionList } from './option-list.js';

function optionsIn(node: Node): HTMLOptionElement[] {
  if (node.nodeType !== Node.ELEMENT_NODE) return [];
  const element = node as Element;
  return element.localName === 'option'
    ? [element as HTMLOptionElement]
    : [...element.querySelectorAll('option')];
}

function follows(later: Node, earlier: Element | undefined): boolean {
  if (!earlier || earlier.nextElementSibling === later) return true;
  return !!(earlier.compareDocumentPosition(later) & Node.DOCUMENT_POSITION_FOLLOWING);
}

/** Keeps the `<option>` children of a control at the start of its list. It reads only those that are appended. */
export class ChildOptions {
  /** The children that were selected when they were read. */
  selected: HTMLOptionElement[] = [];
  readonly #host: Element;
  readonly #list: OptionList;
  readonly #changed: (selectedChanged: boolean) => void;
  readonly #observer = mutationObserver((records) => {
    if (RETIRED in this.#host) return;
    this.#read(records);
    this.report();
  });
  /** Present while children have been read that `changed` has not been told of. */
  #news?: { selectedChanged: boolean };
  #elements: HTMLOptionElement[] = [];

  /** `changed` is called after the children were read, and told whether a `selected` attribute had changed. */
  constructor(host: Element, list: OptionList, changed: (selectedChanged: boolean) => void) {
    this.#host = host;
    this.#list = list;
    this.#changed = changed;
    this.#observer.observe(host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['value', 'label', 'selected', 'disabled', 'hidden', 'style'],
    });
  }

  get count(): number {
    return this.#elements.length;
  }

  /** Reads the changes that the observer has yet to deliver. They are reported when it would have done so. */
  readPending(): void {
    const records = this.#observer.takeRecords();
    if (!records.length) return;
    this.#read(records);
    queueMicrotask(() => this.report());
  }

  readAll(): void {
    this.#list.splice(0, this.count, []);
    this.#elements = [];
    this.selected = [];
    this.#append([...this.#host.querySelectorAll('option')]);
    this.#news ??= { selectedChanged: false };
  }

  /** Calls `changed` now, if there is anything to tell. */
  report(): void {
    const news = this.#news;
    this.#news = undefined;
    if (news) this.#changed(news.selectedChanged);
  }

  #append(elements: HTMLOptionElement[]): void {
    this.#list.splice(this.count, 0, elements.map(optionOfElement));
    for (const element of elements) {
      this.#elements.push(element);
      if (isSelected(element)) this.selected.push(element);
    }
  }

  #read(all: MutationRecord[]): void {
    const records = all.filter(({ type, target }) => type !== 'attributes' || target !== this.#host);
    if (!records.length) return;
    this.#news ??= { selectedChanged: false };
    this.#news.selectedChanged ||= records.some(({ attributeName }) => attributeName === 'selected');
    const appended = this.#appendedBy(records);
    if (appended) this.#append(appended);
    else this.readAll();
  }

  /** The options that `records` have put after the known ones, or nothing if a known one may have changed. */
  #appendedBy(records: MutationRecord[]): HTMLOptionElement[] | undefined {
    const added = new Set<HTMLOptionElement>();
    for (const { type, target, addedNodes, removedNodes } of records) {
      const element = target.nodeType === Node.ELEMENT_NODE ? (target as Element) : target.parentElement;
      const option = element?.closest('option');
      // A template may fill in an option after it has inserted it.
      if (option && added.has(option)) continue;
      const changesGroup = type === 'attributes' && element?.localName === 'optgroup';
      if (option || changesGroup || removedNodes.length) return undefined;
      for (const node of addedNodes) for (const each of optionsIn(node)) added.add(each);
    }
    const elements = [...added];
    const last = this.#elements.at(-1);
    return elements.every((each, index) => follows(each, elements[index - 1] ?? last)) ? elements : undefined;
  }
}
