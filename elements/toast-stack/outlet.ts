import { flatAncestors } from '../../src/element/flat-ancestors.js';
import { isModal } from '../shared/dom/flat-tree.js';
import { focusedElement } from '../shared/dom/focus.js';

/** The element in the top left corner of the viewport, looking into open shadow roots. */
function elementInCorner(page: Document): Element | null {
  let element = page.elementFromPoint(0, 0);
  while (element?.shadowRoot) {
    const inner = element.shadowRoot.elementFromPoint(0, 0);
    if (!inner || inner === element) break;
    element = inner;
  }
  return element;
}

/**
 * Finds the topmost modal dialog. Everything outside it is inert, so it contains the focus if anything has it, and
 * otherwise its backdrop is what a hit test finds.
 */
function topModal(page: Document): Element | undefined {
  const focused = focusedElement(page);
  const start = focused?.checkVisibility() && focused !== page.body ? focused : elementInCorner(page);
  return flatAncestors(start).find(isModal);
}

/**
 * Keeps a popover usable while a modal dialog is open. Outside the dialog it would be inert, so that neither the
 * pointer nor a screen reader could reach it. It is therefore moved into the dialog, in a shadow root with the same
 * styles.
 */
export class Outlet {
  /** When the popover last entered the accessibility tree. */
  placedAt = 0;
  readonly #home: ShadowRoot;
  readonly #popover: HTMLElement;
  #carrierRoot?: ShadowRoot;

  constructor(home: ShadowRoot, popover: HTMLElement) {
    this.#home = home;
    this.#popover = popover;
  }

  /** Shows the popover: in the top modal if there is one and `followModal` is set, and otherwise at home. */
  place(followModal: boolean): void {
    const popover = this.#popover;
    const modal = followModal ? topModal(this.#home.ownerDocument) : undefined;
    const root = modal ? this.#carrierIn(modal) : this.#home;
    if (!modal) this.#carrierRoot?.host.remove();
    if (popover.parentNode !== root) root.append(popover);
    if (!popover.isConnected || popover.matches(':popover-open')) return;
    popover.showPopover();
    this.placedAt = performance.now();
  }

  #carrierIn(modal: Element): ShadowRoot {
    const page = modal.ownerDocument;
    // Style sheets belong to one document, so a stack that has moved to another needs a new carrier.
    if (this.#carrierRoot?.ownerDocument !== page) {
      this.#carrierRoot?.host.remove();
      this.#carrierRoot = page.createElement('div').attachShadow({ mode: 'open' });
      this.#carrierRoot.adoptedStyleSheets = [...this.#home.adoptedStyleSheets];
    }
    if (this.#carrierRoot.host.parentNode !== modal) modal.append(this.#carrierRoot.host);
    return this.#carrierRoot;
  }
}
