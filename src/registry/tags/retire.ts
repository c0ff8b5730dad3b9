// Takes away what a shipped class has put on an element, so that the element can be given another class.
import type { ReactiveElement } from 'lit';
import { cellsOf } from '../../element/cell.js';
import { OWN_LISTENERS, RETIRED, type Listening } from '../../element/tag-protocol.js';
import { placeholder } from './construct.js';
import { findMount, setMount } from './mounts.js';

export type ShippedElement = ReactiveElement & { [OWN_LISTENERS]?: Listening[] };

/** The fields that Lit adds after its constructor, under their names in its production and development builds. */
const LIT_FIELD = /^(_\$(?!lit)|renderRoot$|__(controllers|childPart|defaultValues|reflectingProperties)$)/;

/** Gives `element` a member that its class does not list, and that an assignment replaces. */
function cover(element: object, name: PropertyKey, value: unknown): void {
  Object.defineProperty(element, name, { value, configurable: true, writable: true });
}

/** The values and observables that code has assigned to the element. `blank` is one that has been given none. */
export function assignedTo(element: ShippedElement, blank: ShippedElement): [PropertyKey, unknown][] {
  const { elementProperties } = element.constructor as typeof ReactiveElement;
  return [...elementProperties].flatMap(([name, { attribute }]): [PropertyKey, unknown][] => {
    const value: unknown = cellsOf(element)?.get(name)?.source ?? Reflect.get(element, name);
    const isWritten = element.hasAttribute(String(attribute)) && typeof value !== 'function';
    const isDefault = Array.isArray(value) ? !value.length : value === Reflect.get(blank, name);
    return isWritten || isDefault ? [] : [[name, value]];
  });
}

/** Does for a root whose slots are assigned by hand what the browser does for the others. */
function assignByName(element: HTMLElement, root: ShadowRoot): void {
  const assign = (): void => {
    const children = [...element.childNodes].filter(
      ({ nodeType }) => nodeType !== Node.COMMENT_NODE,
    ) as Element[];
    // A node stays with the last slot that it is given to, which has to be the first of its name.
    for (const slot of [...root.querySelectorAll('slot')].reverse())
      slot.assign(...children.filter((child) => (child.slot ?? '') === slot.name));
  };
  const observer = new MutationObserver(assign);
  observer.observe(element, { childList: true, subtree: true, attributeFilter: ['slot'] });
  observer.observe(root, { childList: true, subtree: true, attributeFilter: ['name'] });
  assign();
}

/** A shadow root cannot be removed. It is left showing the children, and is handed to whoever asks to attach one. */
function vacate(element: HTMLElement, root: ShadowRoot): void {
  root.adoptedStyleSheets = [];
  root.replaceChildren(document.createElement('slot'));
  if (root.slotAssignment === 'manual') assignByName(element, root);
  cover(element, 'shadowRoot', null);
  cover(element, 'attachShadow', () => {
    for (const name of ['shadowRoot', 'attachShadow']) Reflect.deleteProperty(element, name);
    root.replaceChildren();
    return root;
  });
}

/** Internals cannot be attached twice, so the next class is given the same ones, emptied. */
function clear(internals: ElementInternals, isControl: boolean): void {
  internals.states.clear();
  for (const key in internals) if (/^(role|aria)/.test(key)) Reflect.set(internals, key, null);
  if (!isControl) return;
  internals.setFormValue(null);
  internals.setValidity({});
}

/** Makes a placeholder of a shipped element that has been told that it is disconnected. */
export function retire(element: ShippedElement, blank: ShippedElement): void {
  const { shadowRoot } = element;
  const internals = element.attachInternals();
  const mount = findMount(element);
  for (const listening of element[OWN_LISTENERS] ?? []) element.removeEventListener(...listening);
  for (const key of Reflect.ownKeys(element)) {
    // Knockon's own fields are under symbols with no description.
    const isOurs = typeof key === 'symbol' ? !key.description : LIT_FIELD.test(key);
    if (isOurs || Object.hasOwn(blank, key)) Reflect.deleteProperty(element, key);
  }
  setMount(element, mount);
  clear(internals, 'form' in element);
  if (shadowRoot) vacate(element, shadowRoot);
  cover(element, 'attachInternals', () => internals);
  cover(element, RETIRED, true);
  Object.setPrototypeOf(element, placeholder().prototype);
  muffle(element);
}

const LIT_CALLS = ['requestUpdate', 'scheduleUpdate'];

/** An update or an observer of the shipped class may still call these. A class that has its own needs no cover. */
export function muffle(element: HTMLElement, next: object = element): void {
  for (const name of LIT_CALLS) {
    Reflect.deleteProperty(element, name);
    if (!(name in next)) cover(element, name, () => undefined);
  }
}
