// An element on a server is never disconnected, so nothing would end the computeds, effects and subscriptions that it
// makes, and an observable that outlives the request would keep them all. Its code runs in a scope for that reason.
import { LitElementRenderer, type ElementRenderer } from '@lit-labs/ssr';
import { KnockonElement } from '../../src/element/knockon-element.js';
import { within } from '../../src/signals/context.js';
import { own, release, type Owner } from '../../src/signals/scope.js';

/** Names the innermost element that failed, and so passes through those around it unchanged. */
class ServerRenderError extends Error {
  constructor(tag: string, cause: unknown) {
    const problem = cause instanceof Error ? cause.message : String(cause);
    const advice =
      cause instanceof ReferenceError
        ? '. A server has no DOM; use it in connectedCallback() or updated().'
        : '';
    super(`<${tag}> could not be rendered on the server: ${problem.replace(`<${tag}> `, '')}${advice}`, {
      cause,
    });
  }
}

const owners = new WeakMap<ElementRenderer, Owner>();

function ownerOf(renderer: ElementRenderer): Owner {
  let owner = owners.get(renderer);
  if (!owner) {
    owner = {};
    owners.set(renderer, owner);
    // An element is left unfinished when one beside it fails. It then ends with the one around it.
    own({ dispose: () => finish(renderer) });
  }
  return owner;
}

/** Disposes what the renderer's element has made. */
export function finish(renderer: ElementRenderer): void {
  release(ownerOf(renderer));
}

/** Runs code of the renderer's element, in its scope. A failure ends the scope, and is thrown with the tag's name. */
export function working<T>(renderer: ElementRenderer, work: () => T): T {
  try {
    return within(undefined, ownerOf(renderer), work);
  } catch (error) {
    finish(renderer);
    throw error instanceof ServerRenderError ? error : new ServerRenderError(renderer.tagName, error);
  }
}

/** Makes the registry give `Class` for `tag`, until the function that is returned is called. */
function pretend(tag: string, Class: CustomElementConstructor, asked?: () => void): () => void {
  const { get } = customElements;
  customElements.get = (name): CustomElementConstructor | undefined => {
    if (name !== tag) return get.call(customElements, name);
    asked?.();
    return Class;
  };
  return () => {
    customElements.get = get;
  };
}

/** A renderer for `tag` whose element is a `Class`, whatever is defined under that name. */
export function rendererWith(tag: string, Class: CustomElementConstructor): LitElementRenderer {
  const stop = pretend(tag, Class);
  try {
    // This makes Lit collect the properties and styles of a class that has not been defined.
    void (Class as typeof KnockonElement).observedAttributes;
    const renderer = new LitElementRenderer(tag);
    Object.defineProperty(renderer.element, 'localName', { value: tag });
    return renderer;
  } finally {
    stop();
  }
}

/**
 * Puts the constructors of our elements in their scopes too. Lit's renderer has no hook for that: it notes the tag's
 * name, and then calls `new` on what the registry gives for it. So the element is made as the name is noted, and the
 * registry hands it over.
 */
export function scopeConstructors(): void {
  Object.defineProperty(LitElementRenderer.prototype, 'tagName', {
    configurable: true,
    set(this: LitElementRenderer, tag: string): void {
      Object.defineProperty(this, 'tagName', { value: tag, writable: true, enumerable: true });
      const Class = customElements.get(tag);
      if (!(Class?.prototype instanceof KnockonElement)) return;
      const element = working(this, () => new Class());
      function Made(): HTMLElement {
        return element;
      }
      const stop = pretend(tag, Made as unknown as CustomElementConstructor, () => stop());
    },
  });
}
