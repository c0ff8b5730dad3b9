// `customElements.define` is permanent, but a registration is not, and a lazy one has no class yet. So the class
// that the browser knows is an empty one, whose parent is whichever class is registered at the moment.
import { componentError } from '../../bindings/core/fault-messages.js';
import { reportingErrors } from '../../signals/errors.js';

interface Lifecycle extends HTMLElement {
  connectedCallback?(): void;
  disconnectedCallback?(): void;
  attributeChangedCallback?(name: string, old: string | null, value: string | null): void;
}

type ElementClass = CustomElementConstructor & { observedAttributes?: string[]; formAssociated?: boolean };

/** Told of every element of a registered tag that enters or leaves a document. */
export interface TagListener {
  connected(element: HTMLElement): void;
  disconnected(element: HTMLElement): void;
}

const FORWARDED = [
  'adoptedCallback',
  'attributeChangedCallback',
  'formAssociatedCallback',
  'formDisabledCallback',
  'formResetCallback',
  'formStateRestoreCallback',
];

let Placeholder: ElementClass | undefined;

/** What an element is while its component is not registered or not loaded. */
function placeholder(): ElementClass {
  Placeholder ??= class extends HTMLElement {};
  return Placeholder;
}

function replayAttributes(element: Lifecycle, names: string[]): void {
  for (const name of names) {
    const value = element.getAttribute(name);
    if (value !== null) element.attributeChangedCallback?.(name, null, value);
  }
}

/** Runs the constructor of `target` on an element that exists already, as the browser does in an upgrade. */
function constructOnto(element: HTMLElement, target: ElementClass): void {
  let base: object = target;
  while (Object.getPrototypeOf(base) !== HTMLElement) base = Object.getPrototypeOf(base) as object;
  const restore = (): unknown => Object.setPrototypeOf(base, HTMLElement);
  Object.setPrototypeOf(base, function existing(): HTMLElement {
    restore();
    return Object.setPrototypeOf(element, target.prototype) as HTMLElement;
  });
  try {
    new target();
  } finally {
    restore();
  }
}

export class Tag {
  readonly #name: string;
  readonly #native: ElementClass;
  readonly #listener: TagListener;
  readonly #formAssociated: boolean;
  /** The attributes that the browser reports, which were fixed when the tag was defined. */
  readonly #observed: string[];
  /** The placeholders that are in a document. */
  readonly #waiting = new Set<HTMLElement>();
  /** The attributes that only a later class has asked for. */
  #unobserved: string[] = [];
  #implementation: ElementClass;

  constructor(name: string, first: ElementClass | undefined, formAssociated: boolean, listener: TagListener) {
    this.#name = name;
    this.#listener = listener;
    this.#implementation = first ?? placeholder();
    this.#formAssociated = formAssociated || !!first?.formAssociated;
    this.#observed = first?.observedAttributes ?? [];
    this.#native = Tag.#createNative(this);
  }

  static #createNative(tag: Tag): ElementClass {
    class Native extends tag.#implementation {
      static override observedAttributes = tag.#observed;
      static override formAssociated = tag.#formAssociated;

      static override [Symbol.hasInstance](value: unknown): boolean {
        return (
          (value as Partial<Element> | null | undefined)?.nodeType === Node.ELEMENT_NODE &&
          (value as Element).localName === tag.#name
        );
      }

      constructor() {
        super();
        // The element stays what it is now, whatever is registered later.
        Object.setPrototypeOf(this, tag.#implementation.prototype);
        tag.#watchAttributes(this);
      }

      // The browser calls these, and `this` no longer inherits them: they reach the implementation's own.
      connectedCallback(this: Lifecycle): void {
        reportingErrors(() => {
          if (this instanceof placeholder()) {
            tag.#waiting.add(this);
            if (tag.upgrade(this)) return;
          }
          this.connectedCallback?.();
          tag.#listener.connected(this);
        });
      }

      disconnectedCallback(this: Lifecycle): void {
        tag.#waiting.delete(this);
        reportingErrors(() => this.disconnectedCallback?.());
        tag.#listener.disconnected(this);
      }
    }
    for (const callback of FORWARDED) {
      Reflect.defineProperty(Native.prototype, callback, {
        value(this: Record<string, ((...args: unknown[]) => void) | undefined>, ...args: unknown[]): void {
          reportingErrors(() => this[callback]?.(...args));
        },
      });
    }
    return Native;
  }

  define(): void {
    customElements.define(this.#name, this.#native);
  }

  /** Makes new elements, and the placeholders in the document, instances of `implementation`. */
  implement(implementation: ElementClass = placeholder()): void {
    if (implementation.formAssociated && !this.#formAssociated) {
      throw componentError(
        this.#name,
        'its class is form-associated, but the tag was defined without that; add formAssociated: true beside load.',
      );
    }
    if (implementation !== this.#implementation) {
      this.#implementation = implementation;
      // Reading them is also what makes a Lit class ready for use.
      this.#unobserved =
        implementation.observedAttributes?.filter((name) => !this.#observed.includes(name)) ?? [];
      Object.setPrototypeOf(this.#native, implementation);
      Object.setPrototypeOf(this.#native.prototype, implementation.prototype as object);
    }
    for (const element of [...this.#waiting]) if (!this.upgrade(element)) this.#listener.connected(element);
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
      attributes.filter((name) => this.#observed.includes(name)),
    );
    this.#watchAttributes(element);
    if (element.isConnected) {
      (element as Lifecycle).connectedCallback?.();
      this.#listener.connected(element);
    }
    return true;
  }

  /** Reports the attributes that the browser does not, a microtask late. */
  #watchAttributes(element: Lifecycle): void {
    const attributeFilter = this.#unobserved;
    if (!attributeFilter.length) return;
    replayAttributes(element, attributeFilter);
    new MutationObserver((records) => {
      for (const { attributeName, oldValue } of records) {
        const name = attributeName as string;
        reportingErrors(() => element.attributeChangedCallback?.(name, oldValue, element.getAttribute(name)));
      }
    }).observe(element, { attributeFilter, attributeOldValue: true });
  }
}
