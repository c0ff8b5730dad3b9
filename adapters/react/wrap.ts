import { renderOnServer } from '#react-server';
import {
  createElement,
  forwardRef,
  useImperativeHandle,
  useLayoutEffect,
  useReducer,
  useRef,
  type ForwardedRef,
  type ReactElement,
  type SyntheticEvent,
} from 'react';
import { defineElement } from '../../src/element/define-element.js';
import type { KnockonElement } from '../../src/element/knockon-element.js';
import { isControlled } from './assign-properties.js';
import { useServerHtml } from './hydration.js';
import { Listeners } from './listeners.js';
import { PropertyKeeper } from './property-keeper.js';
import { useRendering, WRAPPED, type Wrapped } from './rendering.js';
import type { Props } from './split-props.js';

/** React 19 would assign these to the property of the same name, and so turn a removed `id` into "undefined". */
const isAlsoProperty = (name: string): boolean => name === 'form' || name in HTMLElement.prototype;

function useInBrowser(wrapped: Wrapped, props: Props, forwarded: ForwardedRef<HTMLElement>): ReactElement {
  const { tagName, properties, defaults, forReact, children, extension, ...rest } = useRendering(
    wrapped,
    props,
  );
  const attributes: Props = {};
  for (const [name, text] of Object.entries(rest.attributes))
    (isAlsoProperty(name) ? attributes : forReact)[name] = text;

  const ref = useRef<KnockonElement>(null);
  const helpers = useRef<{ keeper: PropertyKeeper; listeners: Listeners; controlled?: boolean }>(undefined);
  // An edit asks for a render, whose props show whether the handlers have accepted it. An accepted edit is never
  // written back, so the caret stays where it is.
  const [edits, countEdit] = useReducer((count: number) => count + 1, 0);

  useServerHtml();
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    helpers.current ??= {
      keeper: new PropertyKeeper(element),
      listeners: new Listeners(element, wrapped, () => helpers.current?.controlled && countEdit()),
    };
    helpers.current.controlled = isControlled(properties);
    helpers.current.listeners.props = props;
    helpers.current.keeper.commit({ properties, attributes, defaults, edits });
    extension?.committed(element);
  });
  // This follows the effect above, so that a form library finds the element with its props.
  useImperativeHandle(forwarded, () => ref.current as HTMLElement, []);

  if (wrapped.events.onChange === 'input') {
    forReact.onInput = ({ target, currentTarget }: SyntheticEvent): void => {
      if (target === currentTarget) helpers.current?.listeners.inputReachedReact();
    };
  }
  // The first place is that of a server's `<template>`. Ids from `useId` depend on the places being the same.
  const content = forReact.dangerouslySetInnerHTML ? [] : [null, children, extension?.child];
  return createElement(tagName, { ...forReact, ref, suppressHydrationWarning: true }, ...content);
}

/** Makes the React component for a tag. */
export function wrap(wrapped: Wrapped): unknown {
  const { tagName, elementClass, displayName } = wrapped;
  const Wrapper = forwardRef<HTMLElement, Props>((props, forwarded) => {
    if (elementClass) defineElement(tagName, elementClass);
    if (typeof document === 'undefined') return renderOnServer(useRendering(wrapped, props));
    return useInBrowser(wrapped, props, forwarded);
  });
  return Object.assign(Wrapper, { displayName, [WRAPPED]: wrapped });
}
