import { focusedIn } from './view-parts.js';

/**
 * Holds focus for a control whose view has yet to render what can take it, so that `focus()` and a failed submission
 * have their effect at once.
 */
export class EarlyFocus {
  readonly #host: HTMLElement;
  /** Takes away what was added to hold focus. */
  #undo?: () => void;
  /** What holds focus. */
  #holder?: HTMLElement;
  #hadFocus = false;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** Adds something that can take focus. `shadow`: the options of the shadow root, if the view is known to have one. */
  prepare(shadow: ShadowRootInit | undefined): void {
    this.#holder ??= this.#createHolder(shadow);
    this.#holder.addEventListener('focus', this.#noteFocus);
  }

  take(options?: FocusOptions): void {
    this.#noteFocus();
    HTMLElement.prototype.focus.call(this.#holder, options);
  }

  /** Lets go, and says whether the view should have focus: the user may have moved on in the meantime. */
  release(): boolean {
    const holder = this.#holder;
    if (!holder) return false;
    const { activeElement, body } = this.#host.ownerDocument;
    // Rendering removes a holder that is in the shadow root, which leaves focus nowhere.
    const isLost = !holder.isConnected && (activeElement ?? body) === body;
    const isWanted = this.#hadFocus && (isLost || !!focusedIn(this.#host));
    holder.removeEventListener('focus', this.#noteFocus);
    this.#undo?.();
    this.#holder = undefined;
    this.#hadFocus = false;
    return isWanted;
  }

  readonly #noteFocus = (): void => {
    this.#hadFocus = true;
  };

  #createHolder(shadow: ShadowRootInit | undefined): HTMLElement {
    const host = this.#host;
    if (host.shadowRoot ?? shadow) {
      const holder = Object.assign(host.ownerDocument.createElement('span'), { tabIndex: -1 });
      (host.shadowRoot ?? host.attachShadow(shadow as ShadowRootInit)).append(holder);
      this.#undo = (): void => holder.remove();
      return holder;
    }
    const hadIndex = host.hasAttribute('tabindex');
    if (!hadIndex) host.tabIndex = -1;
    this.#undo = hadIndex ? undefined : (): void => host.removeAttribute('tabindex');
    return host;
  }
}
