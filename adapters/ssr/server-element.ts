// Gives the elements on a server the members of `HTMLElement` that a render may use.
import { KnockonElement } from '../../src/element/knockon-element.js';
import { onServer } from '../../src/element/hydration/on-server.js';
import { LightElement } from './light-dom.js';

const places = new WeakMap<object, LightElement>();

/** Says which tag in the markup `element` stands for. */
export function place(element: object, tag: LightElement): void {
  places.set(element, tag);
}

export const isPlaced = (element: object): boolean => places.has(element);

/** An element with no place in markup has no children, and nothing around it. */
function tagOf(element: Element): LightElement {
  const tag = places.get(element) ?? new LightElement(element.localName);
  tag.attributes = [...element.attributes];
  return tag;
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

export function equipElements(): void {
  const { prototype } = KnockonElement;
  if (!onServer(prototype)) return;
  const members = [
    ...FROM_MARKUP.map((name) => [name, fromMarkup(name)] as const),
    ...REFLECTED.map((name) => [name, reflected(name)] as const),
    ['isConnected', { value: false }] as const,
  ];
  for (const [name, descriptor] of members) {
    if (!(name in prototype)) Object.defineProperty(prototype, name, { ...descriptor, configurable: true });
  }
}
