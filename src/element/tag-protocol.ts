// What the copies of Knockon on one page know of each other's tags. The keys are shared, so their meaning is fixed.

/** On a shipped class: its `Seat`. */
export const SEAT = /* @__PURE__ */ Symbol.for('knockon.seat');

/** On the class of a tag that a registry runs: a function that gives what is registered there now. */
export const REGISTERED = /* @__PURE__ */ Symbol.for('knockon.registered');

/** On the same class: a function that starts the component on an element, with the params that it is given. */
export const START = /* @__PURE__ */ Symbol.for('knockon.start');

/** On a shipped element: the listeners that it has added to itself. */
export const OWN_LISTENERS = /* @__PURE__ */ Symbol.for('knockon.listeners');

/** On an element that was a shipped one, and now has another class. Its old observers are to leave it alone. */
export const RETIRED = /* @__PURE__ */ Symbol.for('knockon.retired');

export type Listening = Parameters<HTMLElement['addEventListener']>;

/** What the browser calls on a custom element. */
export const CALLBACKS = [
  'connectedCallback',
  'disconnectedCallback',
  'adoptedCallback',
  'attributeChangedCallback',
  'formAssociatedCallback',
  'formDisabledCallback',
  'formResetCallback',
  'formStateRestoreCallback',
];

/** The place that a shipped class holds in the browser. A registry takes it by setting `create` and `route`. */
export interface Seat {
  /** The version of Knockon that the class is from. The first release does not say. */
  version?: string;
  define(tag: string): void;
  /** The tag that `define` has defined. */
  tag?: string;
  /** Makes a new element, in place of the shipped constructor. */
  create?: () => HTMLElement;
  /** Sees each of the browser's callbacks first, and says whether it has dealt with it. */
  route?: (element: HTMLElement, callback: string, args: unknown[]) => boolean;
}

/** The seat of a shipped class. Its subclasses have none. */
export function seatOf(element: object): Seat | undefined {
  return Object.hasOwn(element, SEAT) ? (Reflect.get(element, SEAT) as Seat) : undefined;
}

/** What a registry, of any copy of Knockon, has registered for the tag that the browser knows as `existing`. */
export function registeredAt(existing: object): unknown {
  return Object.hasOwn(existing, REGISTERED) && (Reflect.get(existing, REGISTERED) as () => unknown)();
}

/** Whether a tag's class is a registry's or extends `KnockonElement`, in any copy of Knockon. */
export function isKnockonClass(existing: CustomElementConstructor): boolean {
  return REGISTERED in existing || 'signals' in existing.prototype;
}
