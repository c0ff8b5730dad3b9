// The browser never forgets a tag's class, yet a page may register a component under the name of a shipped tag. So
// a shipped class leaves two openings for a registry, of this copy of Knockon or another: who makes its elements,
// and who hears their callbacks. What goes through them is in the registry, and only a page with one pays for it.
import { DEV_MODE } from '../signals/dev-mode.js';
import type { KnockonElement } from './knockon-element.js';
import { watchForKnockout } from './knockout-clash.js';
import { CALLBACKS, OWN_LISTENERS, SEAT, type Listening, type Seat } from './tag-protocol.js';
import { VERSION } from './version.js';

/** False while code other than the element's own is running. It is not set yet while the element is constructed. */
const IN_OWN_CODE = /* @__PURE__ */ Symbol();

type Callbacks = Record<string, ((...args: unknown[]) => void) | undefined>;

/**
 * The browser keeps the callbacks that it finds at definition. They are taken off the class again before an element
 * or a subclass can take them for the class's own.
 */
function removeCallbacks(element: CustomElementConstructor): void {
  for (const name of CALLBACKS) Reflect.deleteProperty(element.prototype as Callbacks, name);
}

function defineWithSeat(tag: string, element: CustomElementConstructor, seat: Seat): void {
  const prototype = element.prototype as Callbacks;
  for (const name of CALLBACKS) {
    const own = (Object.getPrototypeOf(prototype) as Callbacks)[name];
    prototype[name] = function (this: HTMLElement, ...args: unknown[]): void {
      if (seat.route?.(this, name, args)) return;
      own?.apply(this, args);
      if (DEV_MODE && name === 'connectedCallback') watchForKnockout(this);
    };
  }
  try {
    customElements.define(tag, element);
    seat.tag = tag;
  } finally {
    removeCallbacks(element);
  }
}

/** Standard decorators give the metadata to the class that is returned, but the properties belong to its base. */
function handMetadataDown(this: object): void {
  const { metadata } = Symbol as unknown as { metadata: symbol };
  Object.defineProperty(Object.getPrototypeOf(this), metadata, { value: Reflect.get(this, metadata) });
  Reflect.deleteProperty(this, metadata);
}

/** Marks the class of a shipped tag, whose place a page's component can take. */
export function shipped<Class extends new () => KnockonElement>(
  Base: Class,
  context?: ClassDecoratorContext,
): Class {
  context?.addInitializer(handMetadataDown);
  const seat: Seat = { version: VERSION, define: (tag) => defineWithSeat(tag, Shipped, seat) };

  class Shipped extends (Base as unknown as typeof KnockonElement) {
    declare [IN_OWN_CODE]?: boolean;
    declare [OWN_LISTENERS]?: Listening[];

    constructor() {
      // The elements that are in the page are made while the tag is still being defined.
      if (Object.hasOwn(Shipped.prototype, 'connectedCallback')) removeCallbacks(Shipped);
      // Returning before `super()` is the only way to keep a class's constructor and fields from running.
      if (new.target === Shipped && seat.create) return seat.create() as Shipped;
      super();
      this[IN_OWN_CODE] = false;
    }

    override addEventListener(...listening: Listening): void {
      if (this[IN_OWN_CODE] !== false) this[OWN_LISTENERS] = [...(this[OWN_LISTENERS] ?? []), listening];
      super.addEventListener(...listening);
    }

    protected override performUpdate(): void {
      // Some helpers start to listen at the first render.
      this[IN_OWN_CODE] = !this.hasUpdated;
      try {
        super.performUpdate();
      } finally {
        this[IN_OWN_CODE] = false;
      }
    }
  }

  return Object.defineProperties(Shipped, {
    name: { value: Base.name },
    [SEAT]: { value: seat },
  }) as unknown as Class;
}
