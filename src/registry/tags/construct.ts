// The steps of the browser's upgrade of an element, for a class that the browser does not know.
import { onServer } from '../../element/hydration/on-server.js';
import { KnockonElement } from '../../element/knockon-element.js';
import { ON_UPGRADE } from '../../element/when-upgraded.js';

export interface Lifecycle extends HTMLElement {
  connectedCallback?(): void;
  disconnectedCallback?(): void;
  attributeChangedCallback?(name: string, old: string | null, value: string | null): void;
}

export type ElementClass = CustomElementConstructor & {
  observedAttributes?: string[];
  formAssociated?: boolean;
};

let Placeholder: ElementClass | undefined;

/** By placeholder, what waits for it to have a class. */
const upgradeCallbacks = /* @__PURE__ */ new WeakMap<object, (() => void)[]>();

/** What an element is while its component is not registered or not loaded. */
export function placeholder(): ElementClass {
  // A server has no `HTMLElement`.
  Placeholder ??= class extends (onServer(KnockonElement.prototype) ? KnockonElement : HTMLElement) {
    [ON_UPGRADE](callback: () => void): void {
      upgradeCallbacks.set(this, [...(upgradeCallbacks.get(this) ?? []), callback]);
    }
  };
  return Placeholder;
}

/** Lit's stand-in for an element on a server takes its name from its class, which a component's may not have. */
export function keepName(element: HTMLElement, name: string): HTMLElement {
  return onServer(element) ? Object.defineProperty(element, 'localName', { value: name }) : element;
}

export function replayAttributes(element: Lifecycle, names: string[]): void {
  for (const name of names) {
    const value = element.getAttribute(name);
    if (value !== null) element.attributeChangedCallback?.(name, null, value);
  }
}

/** Runs the constructor of `target` on an element that exists already, as the browser does in an upgrade. */
export function constructOnto(element: HTMLElement, target: ElementClass): void {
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
  for (const callback of upgradeCallbacks.get(element)?.splice(0) ?? []) callback();
}

export function inherit(child: ElementClass, parent: ElementClass): void {
  Object.setPrototypeOf(child, parent);
  Object.setPrototypeOf(child.prototype, parent.prototype as object);
}
