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

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** `shadow`: the options of the shadow root, if the view is known to have one. */
  take(shadow: ShadowRootInit | undefined, options?: FocusOptions): void {
    this.#holder ??= this.#createHolder(shadow);
    HTMLElement.prototype.focus.call(this.#holder, options);
  }

  /** Lets go, and says whether the view should have focus: the user may have moved on in the meantime. */
  release(): boolean {
    if (!this.#holder) return false;
    const { activeElement, body } = this.#host.ownerDocument;
    // Rendering removes a holder that is in the shadow root, which leaves focus nowhere.
    const isWanted =
      !!focusedIn(this.#host) || (!this.#holder.isConnected && (activeElement ?? body) === body);
    this.#undo?.();
    this.#holder = undefined;
    return isWanted;
  }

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
