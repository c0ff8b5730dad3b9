import { nothing, render, type RootPart } from 'lit';
import { append, parentFor } from '../../bindings/dom/virtual-elements.js';
import type { NamedRenderOptions } from '../../element/directives/following.js';
import { rootPartOf } from '../../element/hydration/server-root.js';
import { inChain, nextInChain } from '../../element/render-chain.js';
import { shadowHost } from '../../element/shadow-host.js';
import { nameError } from '../../signals/error-names.js';
import { throwLater } from '../../signals/errors.js';
import { Tracker } from '../../signals/tracker.js';
import { servedRootOf } from '../tags/view-root.js';
import { hydrateView } from './served.js';
import type { View } from './view.js';

/** Renders a Lit template in a container, and again, in a microtask, when an observable that it read changes. */
export class LitView implements View {
  /** The render that is due, if one is. */
  pending?: Promise<void>;
  onRender?: () => void;
  readonly #tracker = new Tracker(() => this.#schedule());
  /**
   * Lit keeps its state on this comment, so a container can be used again by another view. A view that takes over a
   * server's nodes has none, and its state is on the container.
   */
  readonly #end?: Comment;
  readonly #name: string;
  readonly #container: Node;
  readonly #host: unknown;
  readonly #template: () => unknown;
  #part?: RootPart;
  #disposed = false;

  /** `host` is `this` in the template's event listeners. */
  constructor(name: string, container: Node, host: unknown, template: () => unknown) {
    this.#name = name;
    this.#container = container;
    this.#host = host;
    this.#template = template;
    if (servedRootOf(shadowHost(container) ?? container)) return;
    this.#end = document.createComment('');
    append(container, this.#end);
  }

  render(): void {
    const options: NamedRenderOptions = {
      host: this.#host as object,
      renderBefore: this.#end,
      blame: (error) => nameError(error, 'component', this.#name),
    };
    const parent = parentFor(this.#container) as HTMLElement;
    if (this.#end || this.#part) {
      // Taken first, so that the directives of a render that fails half way can still be disconnected.
      this.#part ??= render(nothing, parent, options);
      this.#tracker.observe(() => render(this.#template(), parent, options));
    } else this.#tracker.observe(() => this.#hydrate(parent, options));
    this.onRender?.();
  }

  dispose(): void {
    this.#disposed = true;
    this.#tracker.dispose();
    this.#part?.setConnected(false);
  }

  #hydrate(container: HTMLElement, options: NamedRenderOptions): void {
    try {
      hydrateView(shadowHost(container) ?? container, container, this.#template, options);
    } finally {
      // With Lit's own support, a template that differs is an error, and leaves the container empty.
      if (!rootPartOf(container)) this.#schedule();
      this.#part = rootPartOf(container) ?? render(nothing, container, options);
    }
  }

  #schedule(): void {
    if (this.pending) return;
    const place = nextInChain(this.#name);
    if (place === undefined) return;
    this.pending = Promise.resolve()
      .then(() => {
        this.pending = undefined;
        if (!this.#disposed) inChain(this.#name, place, () => this.render());
      })
      .catch((error: unknown) => throwLater(nameError(error, 'component', this.#name)));
  }
}
