import { nothing, render, type RootPart } from 'lit';
import { append, parentFor } from '../../bindings/dom/virtual-elements.js';
import type { NamedRenderOptions } from '../../element/directives/following.js';
import { inChain, nextInChain } from '../../element/render-chain.js';
import { nameError } from '../../signals/error-names.js';
import { throwLater } from '../../signals/errors.js';
import { Tracker } from '../../signals/tracker.js';
import type { View } from './view.js';

/** Renders a Lit template in a container, and again, in a microtask, when an observable that it read changes. */
export class LitView implements View {
  /** The render that is due, if one is. */
  pending?: Promise<void>;
  onRender?: () => void;
  readonly #tracker = new Tracker(() => this.#schedule());
  /** Lit keeps its state on this comment, so a container can be used again by another view. */
  readonly #end = document.createComment('');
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
    append(container, this.#end);
  }

  render(): void {
    const options: NamedRenderOptions = {
      host: this.#host as object,
      renderBefore: this.#end,
      blame: (error) => nameError(error, 'component', this.#name),
    };
    const parent = parentFor(this.#container) as HTMLElement;
    // Taken first, so that the directives of a render that fails half way can still be disconnected.
    this.#part ??= render(nothing, parent, options);
    this.#tracker.observe(() => render(this.#template(), parent, options));
    this.onRender?.();
  }

  dispose(): void {
    this.#disposed = true;
    this.#tracker.dispose();
    this.#part?.setConnected(false);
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
