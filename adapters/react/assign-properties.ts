import type { KnockonElement } from '../../src/element/knockon-element.js';
import { unlink } from '../../src/element/link.js';
import { isObservable } from '../../src/signals/checks.js';

export type Props = Record<string, unknown>;

/** The properties that the user changes, and that a prop therefore has to hold in place. */
const CONTROLLED = ['value', 'unmasked', 'checked', 'indeterminate', 'open', 'item'];

/** Whether `props` has a plain value for a property that the user can change. */
function controls(name: string, props: Props): boolean {
  return CONTROLLED.includes(name) && props[name] !== undefined && !isObservable(props[name]);
}

export function isControlled(props: Props): boolean {
  return CONTROLLED.some((name) => controls(name, props));
}

function assign(element: KnockonElement, name: string, value: unknown): void {
  // The `form` property is read-only, so that prop sets the attribute.
  if (name !== 'form') Reflect.set(element, name, value);
  else if (typeof value === 'string') element.setAttribute(name, value);
  else element.removeAttribute(name);
}

/** Assigns only the props that have changed, because an element treats every assigned object as a new value. */
export function assignChanged(element: KnockonElement, props: Props, previous: Props): void {
  const names = Object.keys({ ...previous, ...props }).filter(
    (name) => !Object.is(props[name], previous[name]),
  );
  // Controlled properties go last, because their meaning depends on the others, such as a mask or a range.
  names.sort((a, b) => Number(CONTROLLED.includes(a)) - Number(CONTROLLED.includes(b)));
  for (const name of names) {
    // The new value would otherwise be written to the old observable.
    if (isObservable(previous[name])) unlink(element, name as never);
    else if (controls(name, props) && Object.is(Reflect.get(element, name), props[name])) continue;
    assign(element, name, props[name]);
  }
}

/** Undoes the user's changes that React's state has not accepted. */
export function restoreControlled(element: KnockonElement, props: Props): void {
  for (const name of CONTROLLED) {
    if (controls(name, props) && !Object.is(Reflect.get(element, name), props[name])) {
      assign(element, name, props[name]);
    }
  }
}

/** Starts an uncontrolled element. A form's reset goes back to the attribute, where the value fits in one. */
export function assignDefaults(element: KnockonElement, value: unknown, checked: unknown): void {
  if (checked) element.toggleAttribute('checked', true);
  if (typeof value === 'string' || typeof value === 'number') element.setAttribute('value', String(value));
  if (value !== undefined) assign(element, 'value', value);
}
