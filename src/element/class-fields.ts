import type { ReactiveElement } from 'lit';

/**
 * A class field is defined on the element itself, where it hides the accessor of the reactive property with its name.
 * This removes each such field and assigns its value to the property. Fields are defined after our constructor has
 * returned, so it has to be called from the first callbacks that follow.
 */
export function takeClassFields(element: ReactiveElement): void {
  if (element.hasUpdated) return;
  for (const [name, { noAccessor }] of (element.constructor as typeof ReactiveElement).elementProperties) {
    if (noAccessor || !Object.hasOwn(element, name)) continue;
    const value: unknown = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    // A field with no initializer only declares a type, and must not erase what a base class has set.
    if (value !== undefined) Reflect.set(element, name, value);
  }
}
