// Gives the elements on a server the members of `HTMLElement` that a render may use.
import { KnockonElement } from '../../src/element/knockon-element.js';
import { LightElement } from './light-dom.js';

/** Where an element stands in markup that we render. Lit's own `render()` gives it none. */
export interface Place {
  tag: LightElement;
  /** False if the tag has children that are not in its `childNodes`. */
  hasAllChildren?: boolean;
  /** Whether an element that has no shadow root may render into the tag. */
  takesContent?: boolean;
}

const places = new WeakMap<object, Place>();

export function place(element: object, where: Place): void {
  places.set(element, where);
}

export const placeOf = (element: object): Place | undefined => places.get(element);

/** An element with no place in markup has no children, and nothing around it. */
function tagOf(element: Element): LightElement {
  const tag = places.get(element)?.tag ?? new LightElement(element.localName);
  tag.attributes = [...element.attributes];
  return tag;
}

/** Gives `element` the shadow root that the elements in it find with `getRootNode()`. It is empty, as at a first render. */
export function emptyRootOf(element: Element): ShadowRoot {
  const { shadowRootOptions } = element.constructor as typeof KnockonElement;
  const root = element.shadowRoot ?? element.attachShadow(shadowRootOptions);
  const members = { querySelector: () => null, querySelectorAll: () => [], getElementById: () => null };
  return Object.assign(root, members);
}

/** Lets the elements in a plain Lit element look past it, as for their language. */
export function makeHost(element: Element): void {
  emptyRootOf(element);
  if (!('closest' in element)) Object.defineProperty(element, 'closest', fromMarkup('closest'));
}

const FROM_MARKUP = [
  ...['childNodes', 'children', 'childElementCount', 'firstElementChild', 'parentElement', 'textContent'],
  ...['hasChildNodes', 'matches', 'closest', 'querySelector', 'querySelectorAll'],
] as (keyof LightElement)[];

const REFLECTED = ['id', 'slot', 'title', 'lang', 'dir'];

function fromMarkup(name: keyof LightElement): PropertyDescriptor {
  return {
    get(this: Element): unknown {
      const tag = tagOf(this);
      const member = tag[name];
      return typeof member === 'function' ? member.bind(tag) : member;
    },
    // A template may bind `.textContent`, which Lit's renderer does not write.
    set(): void {},
  };
}

function reflected(name: string): PropertyDescriptor {
  return {
    get(this: Element): string {
      return this.getAttribute(name) ?? '';
    },
    set(this: Element, value: string): void {
      this.setAttribute(name, value);
    },
  };
}

function getAttributeNames(this: Element): string[] {
  return Array.from(this.attributes, ({ name }) => name);
}

export function equipElements(): void {
  const { prototype } = KnockonElement;
  const members = [
    ...FROM_MARKUP.map((name) => [name, fromMarkup(name)] as const),
    ...REFLECTED.map((name) => [name, reflected(name)] as const),
    ['isConnected', { value: false }] as const,
    ['getAttributeNames', { value: getAttributeNames }] as const,
  ];
  for (const [name, descriptor] of members) {
    if (!(name in prototype)) Object.defineProperty(prototype, name, { ...descriptor, configurable: true });
  }
}
