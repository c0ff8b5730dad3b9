// The simulators lay nothing out. This tells what is shown from the tree, and invents sizes only for virtual lists.
import { flatAncestors } from '../../../src/element/flat-ancestors.js';
import { shadowHost } from '../../../src/element/shadow-host.js';
import { define, hiddenMember, setGlobal, supply, supplyGlobals, wrapMethod } from './patch.js';
import { isHappyDom } from './simulated.js';
import { modalDialogs, openPopovers } from './top-layer.js';

const ROW_HEIGHT = 44;

/** Whether the element keeps itself, and all that is in it, from being shown. */
function isUndisplayed(element: Element): boolean {
  const parent = element.parentElement;
  if (parent?.shadowRoot && !element.assignedSlot) return true;
  if (element.assignedSlot === null && parent instanceof HTMLSlotElement && parent.assignedNodes().length)
    return true;
  if (parent?.matches('details:not([open])') && element.localName !== 'summary') return true;
  if (element.hasAttribute('hidden')) return true;
  // A closed overlay stays drawn for the sake of a dialog that is open inside it.
  if (element.hasAttribute('data-holds-dialog')) return false;
  if (element.localName === 'dialog') return !element.hasAttribute('open');
  if (element.hasAttribute('popover')) return !openPopovers.has(element);
  // jsdom applies no sheet of a shadow root, and what it has computed there goes stale.
  const isUnstyled = !isHappyDom() && !!shadowHost(element.getRootNode());
  return (
    (isUnstyled ? (element as Partial<HTMLElement>).style : getComputedStyle(element))?.display === 'none'
  );
}

function isShown(element: Element): boolean {
  return (
    element.isConnected &&
    !flatAncestors(element).some((node) => node instanceof Element && isUndisplayed(node))
  );
}

const isVirtualList = (element: Element | null): boolean =>
  !!element && !!hiddenMember(element, 'virtualizerRef');

/** What a virtual list is inside of. The list shows the rows that all of these leave in view. */
const aroundVirtualLists = new WeakSet<Node>();

function inventedBox(element: Element): { top: number; height: number } | undefined {
  if (isVirtualList(element)) {
    const ancestors = flatAncestors(element).slice(1);
    for (const node of ancestors) aroundVirtualLists.add(node);
    const scrolled = ancestors.reduce((sum, node) => sum + ((node as Partial<Element>).scrollTop ?? 0), 0);
    return { top: -scrolled, height: scrolled + window.innerHeight };
  }
  if (isVirtualList(element.parentElement)) return { top: 0, height: ROW_HEIGHT };
  return aroundVirtualLists.has(element) ? { top: 0, height: window.innerHeight } : undefined;
}

function boundingRect(element: Element, original: () => DOMRect): DOMRect {
  const box = inventedBox(element);
  if (!box) return original();
  const { top, height } = box;
  const width = window.innerWidth;
  const rect = { x: 0, y: top, top, left: 0, width, height, right: width, bottom: top + height };
  return { ...rect, toJSON: () => rect };
}

/** Only the backdrop of a modal dialog is known to be at a point, because it covers them all. */
function elementFromPoint(this: Document | ShadowRoot): Element | null {
  let element: Element | undefined = modalDialogs().at(-1);
  while (element && element.getRootNode() !== this) element = shadowHost(element.getRootNode());
  return element ?? null;
}

/** Nothing changes size, so there is nothing to report. */
class SimulatedResizeObserver {
  observe(): void {}
  unobserve(): void {}
  disconnect(): void {}
}

/** The end of an `<infinite-scroll>` is taken to be in view only while it has no rows, or it would load every page. */
function isInView(target: Element): boolean {
  const { host } = target.getRootNode() as { host?: { loadMore?: unknown; items?: unknown[] } };
  return isShown(target) && !(host?.loadMore && host.items?.length);
}

/** Reports once on each target, as a browser does when it starts to observe. */
class SimulatedIntersectionObserver {
  readonly #callback: (entries: object[], observer: object) => void;
  readonly #targets = new Set<Element>();

  constructor(callback: (entries: object[], observer: object) => void) {
    this.#callback = callback;
  }

  observe(target: Element): void {
    this.#targets.add(target);
    void Promise.resolve().then(() => {
      if (!this.#targets.has(target) || !isInView(target)) return;
      const boundingClientRect = target.getBoundingClientRect();
      this.#callback([{ target, isIntersecting: true, intersectionRatio: 1, boundingClientRect }], this);
    });
  }

  unobserve(target: Element): void {
    this.#targets.delete(target);
  }

  disconnect(): void {
    this.#targets.clear();
  }

  takeRecords(): object[] {
    return [];
  }
}

/** happy-dom has an observer that never reports, which is told from a test's own mock by its empty method. */
function lacksIntersections(): boolean {
  if (typeof IntersectionObserver === 'undefined') return true;
  const source = String(Reflect.get(IntersectionObserver.prototype ?? {}, 'observe'));
  return /\{\s*\/\/ TODO: Implement\s*\}$/.test(source);
}

export function installLayout(): void {
  supplyGlobals({ ResizeObserver: SimulatedResizeObserver });
  if (lacksIntersections()) setGlobal('IntersectionObserver', SimulatedIntersectionObserver);
  wrapMethod(Element.prototype, 'getBoundingClientRect', boundingRect);
  // happy-dom's own knows nothing of slots, dialogs and popovers.
  define(HTMLElement.prototype, 'checkVisibility', {
    value(this: Element): boolean {
      return isShown(this);
    },
  });
  supply(Element.prototype, {
    checkVisibility(): boolean {
      return isShown(this);
    },
    scrollIntoView(): void {},
    scrollTo(): void {},
  });
  for (const root of [document, ShadowRoot.prototype])
    define(root, 'elementFromPoint', { value: elementFromPoint });
}
