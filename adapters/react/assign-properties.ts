import type { KnockonElement } from '../../src/element/knockon-element.js';
import { unlink } from '../../src/element/link.js';
import { isObservable } from '../../src/signals/checks.js';
import type { Props } from './split-props.js';

/** The properties that the user changes, and that a prop therefore has to hold in place. */
const CONTROLLED = ['value', 'unmasked', 'checked', 'indeterminate', 'open', 'item'];

/** Whether `props` has a plain value for a property that the user can change. */
export function controls(name: string, props: Props): boolean {
  return CONTROLLED.includes(name) && props[name] !== undefined && !isObservable(props[name]);
}

export function isControlled(props: Props): boolean {
  return CONTROLLED.some((name) => controls(name, props));
}

/** Controlled properties go last, because their meaning depends on the others, such as a mask or a range. */
export function inOrder(names: string[]): string[] {
  return names.sort((a, b) => Number(CONTROLLED.includes(a)) - Number(CONTROLLED.includes(b)));
}

function changedNames(props: Props, previous: Props): string[] {
  return Object.keys({ ...previous, ...props }).filter((name) => !Object.is(props[name], previous[name]));
}

/** Gives the attribute the value, if that is text or a number, and otherwise removes it. */
export function writeAttribute(element: Element, name: string, value: unknown): void {
  if (typeof value === 'string' || typeof value === 'number') element.setAttribute(name, String(value));
  else element.removeAttribute(name);
}

export function writeChangedAttributes(element: Element, attributes: Props, previous: Props): void {
  for (const name of changedNames(attributes, previous)) writeAttribute(element, name, attributes[name]);
}

/** Assigns only the props that have changed, because an element treats every assigned object as a new value. */
export function assignChanged(element: KnockonElement, props: Props, previous: Props): void {
  for (const name of inOrder(changedNames(props, previous))) {
    // The new value would otherwise be written to the old observable.
    if (isObservable(previous[name])) unlink(element, name as never);
    else if (controls(name, props) && Object.is(Reflect.get(element, name), props[name])) continue;
    // Form libraries look for the attribute to tell whether a checkbox stands for a value or for `true`.
    if (name === 'value' && Reflect.get(element, 'type') === 'checkbox')
      writeAttribute(element, name, props[name]);
    Reflect.set(element, name, props[name]);
  }
}

/** Undoes the user's changes that React's state has not accepted. */
export function restoreControlled(element: KnockonElement, props: Props): void {
  for (const name of CONTROLLED) {
    if (controls(name, props) && !Object.is(Reflect.get(element, name), props[name])) {
      Reflect.set(element, name, props[name]);
    }
  }
}
