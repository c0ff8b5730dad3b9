/**
 * On the placeholder of a component that is still to be loaded: a method that takes a function to call when the
 * element is given its class. Every copy of Knockon knows this key.
 */
export const ON_UPGRADE = /* @__PURE__ */ Symbol.for('knockon.onUpgrade');

interface Placeholder {
  [ON_UPGRADE](callback: () => void): void;
}

/** Whether the element's tag is defined, but its class is still on its way. */
export const isPlaceholder = (element: object): element is Placeholder => ON_UPGRADE in element;

/** Resolves once the element has its class. `whenDefined` does not wait for that of a lazy component. */
export async function whenUpgraded(element: Element, registry: CustomElementRegistry): Promise<void> {
  await registry.whenDefined(element.localName);
  registry.upgrade(element);
  while (isPlaceholder(element)) await new Promise<void>((resolve) => element[ON_UPGRADE](resolve));
}
