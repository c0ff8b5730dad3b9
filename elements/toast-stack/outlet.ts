import { flatAncestors, isModal } from '../shared/dom/flat-tree.js';
import { focusedElement } from '../shared/dom/focus.js';

function elementInCorner(): Element | null {
  let element = document.elementFromPoint(0, 0);
  for (let inner; (inner = element?.shadowRoot?.elementFromPoint(0, 0)) && inner !== element;)
    element = inner;
  return element;
}

/** All else is inert, so the top modal has the focus if anything does, and its backdrop takes every hit. */
function topModal(): Element | undefined {
  const focused = focusedElement();
  const start = focused?.checkVisibility() && focused !== document.body ? focused : elementInCorner();
  return flatAncestors(start).find(isModal);
}

/**
 * Keeps a popover usable. Outside an open modal it would be inert, deaf to the user and silent to a screen
 * reader, so it is lent to the modal, in a shadow root with the same styles.
 */
export class Outlet {
  /** When the popover last entered the accessibility tree. */
  placedAt = 0;
  readonly #home: ShadowRoot;
  readonly #popover: HTMLElement;
  readonly #carrier = document.createElement('div');
  readonly #away = this.#carrier.attachShadow({ mode: 'open' });

  constructor(home: ShadowRoot, popover: HTMLElement) {
    this.#home = home;
    this.#popover = popover;
    this.#away.adoptedStyleSheets = [...home.adoptedStyleSheets];
  }

  /** Shows the popover: in the top modal if there is one and `followModal` is set, and otherwise at home. */
  place(followModal: boolean): void {
    const popover = this.#popover;
    const modal = followModal ? topModal() : undefined;
    if (!modal) this.#carrier.remove();
    else if (this.#carrier.parentNode !== modal) modal.append(this.#carrier);
    const root = modal ? this.#away : this.#home;
    if (popover.parentNode !== root) root.append(popover);
    if (!popover.isConnected || popover.matches(':popover-open')) return;
    popover.showPopover();
    this.placedAt = performance.now();
  }
}
