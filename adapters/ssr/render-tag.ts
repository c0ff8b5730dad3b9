import { LitElementRenderer } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import type { LightElement } from './light-dom.js';
import type { PageInfo } from './renderer.js';
import { place } from './server-element.js';

export interface TagOptions {
  properties?: object;
  nonce?: string;
  /** False if the tag has children that are not in its `childNodes`. */
  hasAllChildren?: boolean;
}

export interface RenderedTag {
  /** All that the tag has to have, with those that it was given. */
  attributes: { name: string; value: string }[];
  /** The content of its `<template shadowrootmode>`, unless it renders only in a browser. */
  shadow: string | undefined;
  shadowOptions: ShadowRootInit;
}

/** Whether `name` is defined as an element that Lit's renderer can draw. */
export function isRenderable(name: string): boolean {
  const Class = customElements.get(name);
  return !!Class && !!LitElementRenderer.matchesClass(Class);
}

/** Renders one tag that is in no Lit template. */
export function renderTag(tag: LightElement, options: TagOptions = {}): RenderedTag {
  const { properties = {}, nonce, hasAllChildren = true } = options;
  const renderer = new LitElementRenderer(tag.localName);
  const { attributes } = tag;
  if (hasAllChildren) place(renderer.element, tag);
  for (const { name, value } of attributes) renderer.setAttribute(name, value);
  for (const [name, value] of Object.entries(properties)) renderer.setProperty(name, value);
  renderer.connectedCallback();

  const info: PageInfo = {
    elementRenderers: [LitElementRenderer],
    customElementInstanceStack: [renderer],
    customElementHostStack: [renderer],
    eventTargetStack: [renderer.element],
    slotStack: [],
    deferHydration: false,
    nonce,
  };
  const shadow = renderer.renderShadow(info);
  return {
    attributes: [...renderer.element.attributes],
    shadow: shadow && collectResultSync(shadow),
    shadowOptions: renderer.shadowRootOptions,
  };
}
