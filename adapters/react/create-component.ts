'use client';

import type { ReactElement } from 'react';
import type { KnockonElement } from '../../src/element/knockon-element.js';
import type { WrapperProps } from './props.js';
import { wrap } from './wrap.js';

export interface ComponentOptions<Element, Events> {
  /** The class, which is defined as the tag at the first render. Leave it out if other code defines the tag. */
  elementClass?: new () => Element;
  /** The name of each event, by the name of its prop: `{ onPick: 'pick' }`. */
  events?: { [Prop in keyof Events]: string };
}

type Handled<Events> = { onChange: Event; onInput: Event; onCommit: Event } & {
  [Prop in keyof Events]: Events[Prop] & Event;
};

export type ComponentProps<Element, Events> = WrapperProps<
  Element,
  Exclude<keyof Element, keyof KnockonElement | 'form'>,
  Handled<Events>
>;

/** Makes a React component, like those of the shipped tags, for an element or a registered component of your own. */
export function createComponent<Element extends HTMLElement, Events = object>(
  tagName: string,
  { elementClass, events }: ComponentOptions<Element, Events> = {},
): (props: ComponentProps<Element, Events>) => ReactElement {
  if (typeof tagName !== 'string' || !tagName.includes('-'))
    throw new TypeError('createComponent: expected the name of a custom element, such as "seat-counter".');
  return wrap({
    tagName,
    elementClass,
    displayName: tagName,
    events: { onChange: 'input', onCommit: 'change', ...events },
  }) as (props: ComponentProps<Element, Events>) => ReactElement;
}
