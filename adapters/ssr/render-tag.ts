import { LitElementRenderer } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { onServer } from '../../src/element/hydration/on-server.js';
import { finish, rendererWith, working } from './lifetime.js';
import type { LightElement } from './light-dom.js';
import { pageInfo, type PageInfo } from './page-info.js';
import { place, type Place } from './server-element.js';

export interface TagOptions extends Omit<Place, 'tag'> {
  properties?: object;
  nonce?: string;
  /** The class to render, if it is not the one that is defined for the tag. */
  elementClass?: CustomElementConstructor;
}

export interface RenderedTag {
  /** All that the tag has to have, with those that it was given. */
  attributes: { name: string; value: string }[];
  /** The content of its `<template shadowrootmode>`, unless it renders only in a browser. */
  shadow: string | undefined;
  shadowOptions: ShadowRootInit;
  /** The content of an element that renders into itself, if its place `takesContent`. */
  content: string;
}

/** Whether `name` is defined as an element that Lit's renderer can draw. Where there is a DOM, it can draw none. */
export function isRenderable(name: string): boolean {
  const Class = customElements.get(name);
  return !!Class && !!LitElementRenderer.matchesClass(Class) && onServer(Class.prototype);
}

/** The `<template>` that gives a tag its shadow root, if it has one. */
export function templateText({ shadow, shadowOptions }: RenderedTag): string {
  if (shadow === undefined) return '';
  const focus = shadowOptions.delegatesFocus ? ' shadowrootdelegatesfocus' : '';
  return `<template shadowrootmode="${shadowOptions.mode}"${focus}>${shadow}</template>`;
}

/** Renders an element that has been given its attributes and properties. `outer` is that of the markup around it. */
export function draw(renderer: LitElementRenderer, where: Place, outer: PageInfo): RenderedTag {
  const { element } = renderer;
  const info: PageInfo = {
    ...outer,
    customElementInstanceStack: [...outer.customElementInstanceStack, renderer],
    customElementHostStack: [...outer.customElementHostStack, renderer],
    eventTargetStack: [element],
    slotStack: [],
  };
  const rendered = working(renderer, () => {
    place(element, where);
    renderer.connectedCallback();
    const content = where.takesContent && 'signals' in element ? renderer.renderLight(info) : undefined;
    const shadow = renderer.renderShadow(info);
    return { shadow: shadow && collectResultSync(shadow), content: collectResultSync(content ?? []) };
  });
  finish(renderer);
  return { ...rendered, attributes: [...element.attributes], shadowOptions: renderer.shadowRootOptions };
}

/** Renders one tag that is in no Lit template. */
export function renderTag(tag: LightElement, options: TagOptions = {}): RenderedTag {
  const { properties = {}, nonce, elementClass, hasAllChildren, takesContent } = options;
  const { localName, attributes } = tag;
  const where = { tag, hasAllChildren, takesContent };
  const renderer = elementClass ? rendererWith(localName, elementClass) : new LitElementRenderer(localName);
  working(renderer, () => {
    place(renderer.element, where);
    for (const { name, value } of attributes) renderer.setAttribute(name, value);
    for (const [name, value] of Object.entries(properties)) renderer.setProperty(name, value);
  });
  return draw(renderer, where, pageInfo(nonce));
}
