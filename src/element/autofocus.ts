import type { ReactiveController, ReactiveElement } from 'lit';
import { matches } from './built-in.js';
import { flatAncestors } from './flat-ancestors.js';
import { servedRoot } from './form/served-state.js';

const isOpen = (overlay: Element): boolean => overlay.matches('dialog[open], :popover-open');

/** Whether the user has typed into the element. */
function isEdited(element: Element | null): boolean {
  const { value, defaultValue = value } = (element ?? {}) as Partial<HTMLInputElement>;
  return value !== defaultValue;
}

/** Whether `host` is the first element on show that asks for focus, in its overlay or else in its tree. */
function asksFirst(host: Element, overlay?: Element): boolean {
  const scope = overlay?.contains(host) ? overlay : (host.getRootNode() as ParentNode);
  const asking = [...scope.querySelectorAll('[autofocus]')];
  return asking.find((element) => element === host || element.checkVisibility()) === host;
}

/** Whether the browser would have focused `host`, had it been ready. */
function deservesFocus(host: HTMLElement, overlay: Element | undefined, wasServed: boolean): boolean {
  const page = host.ownerDocument;
  if (!asksFirst(host, overlay)) return false;
  // A dialog that finds no better place puts focus on its first control, so that focus is not the user's choice.
  if (overlay && !wasServed) return !isEdited(page.activeElement);
  return (page.activeElement ?? page.body) === page.body && !page.querySelector(':target');
}

/**
 * Makes `autofocus` work. The browser reads that attribute when the page loads, and passes over an element that has
 * not rendered by then. When a dialog opens, some browsers pass over any element that delegates its focus.
 */
export class Autofocus implements ReactiveController {
  readonly #host: ReactiveElement;
  /** Ends the listening to the dialog or popover that the element is in. */
  #watching?: AbortController;
  #started = false;
  #insists = false;
  /** Whether it came from a server. The page was in use before it rendered, so wherever focus is, the user put it there. */
  #wasServed = false;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  /** React's `autoFocus`, which takes focus when the element mounts, wherever focus is by then. */
  set onMount(wanted: boolean) {
    this.#insists = wanted;
    this.#host.autofocus = wanted;
  }

  hostConnected(): void {
    this.#wasServed ||= !!servedRoot(this.#host);
    if (this.#host.hasUpdated) this.hostUpdated();
  }

  hostUpdated(): void {
    const isFirstRender = !this.#started;
    this.#started = true;
    if (!this.#host.autofocus || this.#watching) return;
    const watching = new AbortController();
    this.#watching = watching;
    // Wait for the end of the update, and for the renders of the containers that it is slotted into.
    queueMicrotask(() => {
      if (!watching.signal.aborted) this.#start(watching.signal, isFirstRender);
    });
  }

  hostDisconnected(): void {
    this.#watching?.abort();
    this.#watching = undefined;
  }

  #start(signal: AbortSignal, isFirstRender: boolean): void {
    const host = this.#host;
    const overlay = flatAncestors(host).find((node): node is Element => matches(node, 'dialog, [popover]'));
    if (overlay) this.#focusOnOpening(overlay, signal);
    const insists = this.#insists && !this.#wasServed;
    if (isFirstRender && (insists || deservesFocus(host, overlay, this.#wasServed))) host.focus();
  }

  /** A dialog moves focus as it opens, and that move is corrected at once. A popover may move none. */
  #focusOnOpening(overlay: Element, signal: AbortSignal): void {
    const host = this.#host;
    let wasClosed = !isOpen(overlay);
    const noteState = (): void => {
      wasClosed = !isOpen(overlay);
    };
    const focusIfOpened = (): void => {
      const hasOpened = wasClosed && isOpen(overlay);
      noteState();
      if (hasOpened && host.autofocus && asksFirst(host, overlay)) host.focus();
    };
    for (const type of ['beforetoggle', 'close']) overlay.addEventListener(type, noteState, { signal });
    for (const type of ['focusin', 'toggle']) overlay.addEventListener(type, focusIfOpened, { signal });
  }
}
