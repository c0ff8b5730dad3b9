import { flatAncestors, isModal } from '../shared/dom/flat-tree.js';
import { focusedElement } from '../shared/dom/focus.js';

/** The element in the top left corner of the viewport, looking into open shadow roots. */
function elementInCorner(): Element | null {
  let element = document.elementFromPoint(0, 0);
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
function topModal(): Element | undefined {
  const focused = focusedElement();
  const start = focused?.checkVisibility() && focused !== document.body ? focused : elementInCorner();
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
  readonly #carrier = document.createElement('div');
  readonly #carrierRoot = this.#carrier.attachShadow({ mode: 'open' });

  constructor(home: ShadowRoot, popover: HTMLElement) {
    this.#home = home;
    this.#popover = popover;
    this.#carrierRoot.adoptedStyleSheets = [...home.adoptedStyleSheets];
  }

  /** Shows the popover: in the top modal if there is one and `followModal` is set, and otherwise at home. */
  place(followModal: boolean): void {
    const popover = this.#popover;
    const modal = followModal ? topModal() : undefined;
    if (!modal) this.#carrier.remove();
    else if (this.#carrier.parentNode !== modal) modal.append(this.#carrier);
    const root = modal ? this.#carrierRoot : this.#home;
    if (popover.parentNode !== root) root.append(popover);
    if (!popover.isConnected || popover.matches(':popover-open')) return;
    popover.showPopover();
    this.placedAt = performance.now();
  }
}
