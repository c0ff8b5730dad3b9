import { autoUpdate, computePosition, flip, offset, shift, size, type Placement } from '@floating-ui/dom';
import type { ReactiveController, ReactiveElement } from 'lit';
import { flatAncestors } from '../../../src/element/flat-ancestors.js';
import { isModal } from '../dom/flat-tree.js';
import { watchAnchor } from './anchor-watch.js';

interface PopupOptions {
  /** An element with `popover="manual"` and the class `popup`. */
  panel(): HTMLElement | null | undefined;
  /** What it is placed beside. */
  anchor(): Element | null | undefined;
  /** Whether it is to be shown. It is asked after each render of the host. */
  isOpen(): boolean;
  /** It is to close: for Escape, or because the user has pressed elsewhere, scrolled it away or entered a modal. */
  dismiss(reason: 'escape' | 'outside'): void;
  placement?(): Placement;
  /** Set this if opening it must never scroll the page to its anchor. */
  passive?: boolean;
}

/** The distance between a panel and its anchor, in pixels. */
const ANCHOR_GAP = 6;
/** The least distance between a panel and the edge of the viewport, in pixels. */
const VIEWPORT_PADDING = 8;

/** The popups on show, innermost last. */
const shown: Popup[] = [];

/** Shows a panel in the top layer, keeps it beside an anchor, and reports when the user dismisses it. */
export class Popup implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #options: PopupOptions;
  #panel?: HTMLElement;
  #anchor?: Element;
  /** What ends the listeners and observers that run while it is on show. */
  #stops: (() => void)[] = [];

  constructor(host: ReactiveElement, options: PopupOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  /** The browser hides a popover that is moved, so it has to be shown again. */
  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#hide();
  }

  hostUpdated(): void {
    const options = this.#options;
    const panel = options.isOpen() && this.#host.isConnected ? options.panel() : undefined;
    const anchor = panel ? options.anchor() : undefined;
    if (panel !== this.#panel || anchor !== this.#anchor) this.#hide();
    if (!panel || !anchor) return;
    if (this.#panel) void this.#place(panel, anchor);
    else this.#show(panel, anchor);
  }

  handleEvent(event: Event): void {
    if (event.type === 'pointerdown') this.#onPointerDown(event);
    else if (event.type === 'keydown') this.#onKeyDown(event as KeyboardEvent);
    else if (this.#isCovered(event)) this.#options.dismiss('outside');
  }

  /** Whether an event comes from a modal dialog that the popup is not in. */
  #isCovered(event: Event): boolean {
    const modal = event.composedPath().find(isModal);
    return !!modal && !flatAncestors(this.#host).includes(modal);
  }

  #onPointerDown(event: Event): void {
    const path = event.composedPath();
    const inside = path.includes(this.#host) || path.includes(this.#anchor as Element);
    if (!inside) this.#options.dismiss('outside');
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { key, isComposing, defaultPrevented } = event;
    if (key !== 'Escape' || isComposing || defaultPrevented) return;
    if (shown.findLast((each) => each.#host.ownerDocument === this.#host.ownerDocument) !== this) return;
    // The popup consumes the key only if the user can see it. It may have been hidden along with an ancestor, or
    // covered by a modal dialog that opened later.
    if (this.#panel?.checkVisibility() && !this.#isCovered(event)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
    this.#options.dismiss('escape');
  }

  #show(panel: HTMLElement, anchor: Element): void {
    this.#panel = panel;
    this.#anchor = anchor;
    // If it were still limited to the room that it had last time, it would seem to fit and would not flip.
    panel.style.removeProperty('--_room');
    // The user may have scrolled away from the focused control before opening its popup with a key.
    if (!this.#options.passive && this.#host.matches(':focus-within'))
      anchor.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    panel.showPopover();
    shown.push(this);
    this.#stops.push(
      autoUpdate(anchor, panel, () => void this.#place(panel, anchor)),
      watchAnchor(anchor, panel, () => this.#options.dismiss('outside')),
    );
    const view = panel.ownerDocument.defaultView;
    for (const type of ['keydown', 'pointerdown', 'focusin']) this.#listen(view, type);
    // The window does not hear of focus that moves within one shadow root.
    this.#listen(this.#host.getRootNode(), 'focusin');
  }

  #listen(target: EventTarget | null, type: string): void {
    target?.addEventListener(type, this, true);
    this.#stops.push(() => target?.removeEventListener(type, this, true));
  }

  #hide(): void {
    if (!this.#panel) return;
    if (this.#panel.matches(':popover-open')) this.#panel.hidePopover();
    this.#panel = undefined;
    this.#anchor = undefined;
    shown.splice(shown.indexOf(this), 1);
    for (const stop of this.#stops.splice(0)) stop();
  }

  async #place(panel: HTMLElement, anchor: Element): Promise<void> {
    const { style } = panel;
    const padding = VIEWPORT_PADDING;
    const wanted = this.#options.placement?.() ?? 'bottom-start';
    const { x, y, placement } = await computePosition(anchor, panel, {
      strategy: 'fixed',
      placement: wanted,
      middleware: [
        offset(ANCHOR_GAP),
        // A narrow screen may have room on neither side.
        flip({ padding, fallbackAxisSideDirection: /^(left|right)/.test(wanted) ? 'end' : 'none' }),
        shift({ padding }),
        size({
          padding,
          apply({ availableHeight, rects }) {
            style.setProperty('--_room', `${availableHeight}px`);
            style.setProperty('--_anchor-width', `${rects.reference.width}px`);
          },
        }),
      ],
    });
    style.left = `${x}px`;
    style.top = `${y}px`;
    panel.dataset.placement = placement;
  }
}
