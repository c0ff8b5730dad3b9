// `customElements.define` is permanent, but a registration is not, and a lazy one has no class yet. So the class
// that the browser knows is an empty one, whose parent is whichever class is registered at the moment.
import { componentError } from '../../bindings/core/fault-messages.js';
import { reportingErrors } from '../../signals/errors.js';
import { mutationObserver } from '../../element/hydration/mutation-observer.js';
import { CALLBACKS, REGISTERED } from '../../element/tag-protocol.js';
import {
  constructOnto,
  inherit,
  keepName,
  placeholder,
  replayAttributes,
  type ElementClass,
  type Lifecycle,
} from './construct.js';

/** Told of every element of a registered tag that enters or leaves a document. */
export interface TagListener {
  connected(element: HTMLElement): void;
  disconnected(element: HTMLElement): void;
}

type Callbacks = Record<string, ((...args: unknown[]) => void) | undefined>;

/** What the browser reads from a class when its tag is defined, and never again. */
export interface Fixed {
  observedAttributes: string[];
  formAssociated: boolean;
}

/** A tag whose elements are instances of whichever class is registered for it. */
export class Tag {
  readonly #name: string;
  readonly #listener: TagListener;
  readonly #fixed: Fixed;
  /** The class that the browser knows, unless that is a shipped one. */
  #native?: ElementClass;
  /** The placeholders that are in a document. */
  readonly #waiting = new Set<HTMLElement>();
  /** The attributes that only a later class has asked for. */
  #unobserved: string[] = [];
  #implementation = placeholder();
  /** The last class before it that was no placeholder. */
  #lastReal?: ElementClass;

  constructor(name: string, fixed: Fixed, listener: TagListener) {
    this.#name = name;
    this.#fixed = fixed;
    this.#listener = listener;
  }

  get implementation(): ElementClass {
    return this.#implementation;
  }

  /** Defines the tag. `registered` answers other copies of Knockon, and `derived` hears of elements of subclasses. */
  define(registered: () => unknown, derived: (element: HTMLElement) => void): void {
    const name = this.#name;
    const constructed = (element: HTMLElement): void => {
      // The element stays what it is now, whatever is registered later.
      Object.setPrototypeOf(keepName(element, name), this.#implementation.prototype);
      this.watchAttributes(element);
    };

    class Native extends this.#implementation {
      static [REGISTERED] = registered;

      static override [Symbol.hasInstance](value: unknown): boolean {
        const { nodeType, localName } = Object(value) as Partial<Element>;
        const isOwn = this === Native && nodeType === Node.ELEMENT_NODE && localName === name;
        return isOwn || Object.prototype.isPrototypeOf.call(this.prototype, value as object);
      }

      constructor() {
        super();
        if (new.target === Native) constructed(this);
        else derived(this);
      }
    }

    // These are there only for the browser to read. A subclass has to inherit the implementation's own.
    const { observedAttributes, formAssociated } = this.#fixed;
    const prototype = Native.prototype as unknown as Callbacks;
    const hear = this.hear.bind(this);
    Object.defineProperties(Native, {
      observedAttributes: { value: observedAttributes, configurable: true },
      formAssociated: { value: formAssociated, writable: true },
    });
    for (const callback of CALLBACKS) {
      prototype[callback] = function (this: HTMLElement, ...args: unknown[]): void {
        hear(this, callback, args);
      };
    }
    this.#native = Native;
    customElements.define(this.#name, Native);
    Reflect.deleteProperty(Native, 'observedAttributes');
    for (const callback of CALLBACKS) Reflect.deleteProperty(prototype, callback);
  }

  /** Passes one of the browser's callbacks on to the class that the element has now. */
  hear(element: HTMLElement, callback: string, args: unknown[]): void {
    const call = (): void => (element as unknown as Callbacks)[callback]?.(...args);
    if (callback === 'connectedCallback') {
      reportingErrors(() => {
        if (element instanceof placeholder()) {
          this.#waiting.add(element);
          if (this.upgrade(element)) return;
        }
        call();
        this.#listener.connected(element);
      });
    } else if (callback === 'disconnectedCallback') {
      this.#waiting.delete(element);
      reportingErrors(call);
      this.#listener.disconnected(element);
    } else reportingErrors(call);
  }

  /** Makes new elements, and the placeholders in the document, instances of `implementation`. */
  implement(implementation: ElementClass = placeholder()): void {
    if (implementation.formAssociated && !this.#fixed.formAssociated) {
      throw componentError(
        this.#name,
        'its class is form-associated, but the tag was defined without that; add formAssociated: true beside load.',
      );
    }
    if (implementation !== this.#implementation) {
      const native = this.#native;
      if (native) this.#standFor(native, implementation);
      this.#implementation = implementation;
      // Reading them is also what makes a Lit class ready for use.
      this.#unobserved =
        implementation.observedAttributes?.filter((name) => !this.#fixed.observedAttributes.includes(name)) ??
        [];
    }
    for (const element of [...this.#waiting]) if (!this.upgrade(element)) this.#listener.connected(element);
  }

  #standFor(native: ElementClass, implementation: ElementClass): void {
    const previous = this.#implementation;
    if (previous !== placeholder()) this.#lastReal = previous;
    // A subclass of the tag's class that is registered for the same tag would be its own ancestor. It is to extend
    // what the tag stood for.
    for (let link = implementation; link; link = Object.getPrototypeOf(link) as ElementClass)
      if (Object.getPrototypeOf(link) === native) inherit(link, this.#lastReal ?? previous);
    inherit(native, implementation);
  }

  /** Turns a placeholder into the real thing if that is known, and says whether it did. */
  upgrade(element: Lifecycle): boolean {
    const implementation = this.#implementation;
    if (implementation === placeholder() || !(element instanceof placeholder())) return false;
    const attributes = implementation.observedAttributes ?? [];
    this.#waiting.delete(element);
    constructOnto(element, implementation);
    replayAttributes(
      element,
      attributes.filter((name) => this.#fixed.observedAttributes.includes(name)),
    );
    this.watchAttributes(element);
    if (element.isConnected) {
      (element as Lifecycle).connectedCallback?.();
      this.#listener.connected(element);
    }
    return true;
  }

  /** Reports the attributes that the browser does not, a microtask late. */
  watchAttributes(element: Lifecycle): void {
    const attributeFilter = this.#unobserved;
    if (!attributeFilter.length) return;
    replayAttributes(element, attributeFilter);
    mutationObserver((records) => {
      for (const { attributeName, oldValue } of records) {
        const name = attributeName as string;
        reportingErrors(() => element.attributeChangedCallback?.(name, oldValue, element.getAttribute(name)));
      }
    }).observe(element, { attributeFilter, attributeOldValue: true });
  }
}
