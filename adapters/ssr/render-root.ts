import { LitElement, ReactiveElement } from 'lit';

type Rooted = { createRenderRoot(this: LitElement): HTMLElement | DocumentFragment };

/** As it loads, Lit's renderer replaces `createRenderRoot` with one that adopts no styles. This undoes that. */
export function restoreRenderRoot(): void {
  (LitElement.prototype as unknown as Rooted).createRenderRoot = function (): HTMLElement | DocumentFragment {
    const root = (ReactiveElement.prototype as unknown as Rooted).createRenderRoot.call(this);
    // Where sheets cannot be adopted the root has `<style>` elements, which are to stay last.
    this.renderOptions.renderBefore ??= root.firstChild;
    return root;
  };
}
