import { autoUpdate, computePosition, flip, offset, shift, size, type Placement } from '@floating-ui/dom';
import type { ReactiveController, ReactiveElement } from 'lit';
import { flatAncestors, isModal } from '../dom/flat-tree.js';

interface PopupOptions {
  /** An element with `popover="manual"` and the class `popup`. */
  panel(): HTMLElement | null | undefined;
  /** What it is placed beside. */
  anchor(): Element | null | undefined;
  /** Whether it is to be shown. It is asked after each render of the host. */
  isOpen(): boolean;
  /** The user wants it closed: by Escape, or by pressing somewhere else. */
  dismiss(reason: 'escape' | 'outside'): void;
  placement?(): Placement;
}

/** The popups on show, innermost last. */
const shown: Popup[] = [];

/** Shows a panel in the top layer beside an anchor, keeps it there, and hears when the user has done with it. */
export class Popup implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #options: PopupOptions;
  #panel?: HTMLElement;
  #anchor?: Element;
  #stopFollowing?: () => void;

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
    const path = event.composedPath();
    if (event.type === 'pointerdown') {
      if (!path.includes(this.#host) && !path.includes(this.#anchor as Element))
        this.#options.dismiss('outside');
      return;
    }
    const { key, isComposing, defaultPrevented } = event as KeyboardEvent;
    if (key !== 'Escape' || isComposing || defaultPrevented || shown.at(-1) !== this) return;
    // A modal that has opened since is further in than this popup, and the key is meant for it too.
    const modal = path.find(isModal);
    // Nor does the key stop at a popup that went out of sight with its surroundings.
    if (this.#panel?.checkVisibility() && (!modal || flatAncestors(this.#host).includes(modal))) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
    this.#options.dismiss('escape');
  }

  #show(panel: HTMLElement, anchor: Element): void {
    this.#panel = panel;
    this.#anchor = anchor;
    // Squeezed into the room that it had last time, it would seem to fit and not flip.
    panel.style.removeProperty('--_room');
    panel.showPopover();
    shown.push(this);
    this.#stopFollowing = autoUpdate(anchor, panel, () => void this.#place(panel, anchor));
    addEventListener('keydown', this, true);
    addEventListener('pointerdown', this, true);
  }

  #hide(): void {
    if (!this.#panel) return;
    if (this.#panel.matches(':popover-open')) this.#panel.hidePopover();
    this.#panel = this.#anchor = undefined;
    shown.splice(shown.indexOf(this), 1);
    this.#stopFollowing?.();
    removeEventListener('keydown', this, true);
    removeEventListener('pointerdown', this, true);
  }

  async #place(panel: HTMLElement, anchor: Element): Promise<void> {
    const { style } = panel;
    const padding = 8;
    const wanted = this.#options.placement?.() ?? 'bottom-start';
    const { x, y, placement } = await computePosition(anchor, panel, {
      strategy: 'fixed',
      placement: wanted,
      middleware: [
        offset(6),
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
