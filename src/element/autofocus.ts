import type { ReactiveController, ReactiveElement } from 'lit';
import { renderedAncestors } from './flat-tree.js';

const isOpenOverlay = (element: Element): boolean => element.matches('dialog[open], :popover-open');

/** Whether the user has typed into the element. */
function isEdited(element: Element): boolean {
  const { value, defaultValue = value } = element as Partial<HTMLInputElement>;
  return value !== defaultValue;
}

/** Whether `host` is the first element that asks for focus, among those of its tree that are on show in `scope`. */
function asksFirst(host: Element, scope: ParentNode): boolean {
  const asking = [...scope.querySelectorAll('[autofocus]')];
  return (asking.find((element) => element === host || element.checkVisibility()) ?? host) === host;
}

/** Whether the browser would have focused `host`, had it been able to. */
function deservesFocus(host: HTMLElement): boolean {
  const { activeElement: focused, body } = host.ownerDocument;
  const root = host.getRootNode() as ParentNode;
  const overlay = renderedAncestors(host).find(isOpenOverlay);
  // A dialog that finds no better place puts focus on its first control, so that focus is not the user's choice.
  if (overlay)
    return asksFirst(host, overlay.contains(host) ? overlay : root) && !(focused && isEdited(focused));
  return (
    asksFirst(host, root) && (!focused || focused === body) && !host.ownerDocument.querySelector(':target')
  );
}

/**
 * Makes `autofocus` work. The browser looks at that attribute when the page loads or a dialog opens, and passes over
 * an element that is not defined or has not rendered by then.
 */
export class Autofocus implements ReactiveController {
  readonly #host: ReactiveElement;
  #pending = true;
  #insists = false;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  /** React's `autoFocus`, which takes focus when the element mounts, wherever focus is by then. */
  set onMount(wanted: boolean) {
    this.#insists = wanted;
    this.#host.autofocus = wanted;
  }

  hostUpdated(): void {
    if (!this.#pending) return;
    this.#pending = false;
    const host = this.#host;
    // Wait for the end of the update, and for the renders of the containers that it is slotted into.
    if (host.autofocus) queueMicrotask(() => this.#focus());
  }

  #focus(): void {
    const host = this.#host;
    if (host.isConnected && (this.#insists || deservesFocus(host))) host.focus();
  }
}
