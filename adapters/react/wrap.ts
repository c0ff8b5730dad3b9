import { createComponent } from '@lit/react';
import { LitElement } from 'lit';
import * as React from 'react';
import { defineElement } from '../../src/element/define-element.js';
import type { KnockonElement } from '../../src/element/knockon-element.js';
import type { Props } from './assign-properties.js';
import { useProperties } from './use-properties.js';

type Listener = ((event: Event) => void) | undefined;

/** Wraps the handlers in `props`, so that they get only the element's own events and each edit is reported. */
function listenersFor(events: Record<string, string>, props: Props, edited: () => void): Props {
  const listeners: Props = {};
  const call = (name: string, event: Event): void => (props[name] as Listener)?.(event);
  // A field inside a tab fires the same events as the tabs do, and they bubble.
  const ownEventsOnly = (listener: (event: Event) => void) => (event: Event) => {
    if (event.target === event.currentTarget) listener(event);
  };

  if (events.onChange) {
    listeners.onChange = ownEventsOnly((event) => {
      call('onInput', event);
      call('onChange', event);
      // A stopped event does not reach React's listener below.
      if (event.cancelBubble) edited();
    });
    listeners.onCommit = ownEventsOnly((event) => call('onCommit', event));
    // React handles `onInput` itself, at the root, so this runs after the native listeners of the ancestors too.
    listeners.onInput = ({ target, currentTarget }: React.SyntheticEvent): void => {
      if (target === currentTarget) edited();
    };
  }
  for (const name of ['onOpen', 'onClose'].filter((each) => each in events)) {
    listeners[name] = ownEventsOnly((event) => {
      call(name, event);
      edited();
    });
  }
  return listeners;
}

/**
 * Makes the React component for a tag; `events` has the type of each event by the name of its prop.
 * `@lit/react` takes care of events and global attributes. It would assign every property on every render, so
 * the element's own are kept from it.
 */
export function wrap(
  tagName: string,
  elementClass: new () => KnockonElement,
  displayName: string,
  events: Record<string, string>,
): unknown {
  const Tag = createComponent<KnockonElement>({
    react: React,
    tagName,
    elementClass,
    events,
    displayName: tagName,
  });

  const Wrapper = React.forwardRef<KnockonElement | null, Props>((props, forwarded) => {
    if (typeof document !== 'undefined') defineElement(tagName, elementClass);
    const { defaultValue: value, defaultChecked: checked, ...given } = props;
    const properties: Props = {};
    const rest: Props = {};
    for (const [name, prop] of Object.entries(given)) {
      const isProperty = name in elementClass.prototype && !(name in LitElement.prototype);
      // React 18 would write `autofocus="false"`, which turns a boolean attribute on.
      const omitted = prop === undefined || (name === 'autoFocus' && !prop);
      if (isProperty) properties[name] = prop;
      else if (!omitted) rest[name] = prop;
    }
    // A page from a server has only the attribute to go by.
    if (properties.autoFocus) rest.autofocus = true;

    const ref = React.useRef<KnockonElement | null>(null);
    const edited = useProperties(ref, properties, { value, checked });
    React.useImperativeHandle<KnockonElement | null, KnockonElement | null>(forwarded, () => ref.current, []);
    return React.createElement(Tag, { ...rest, ...listenersFor(events, props, edited), ref });
  });
  Wrapper.displayName = displayName;
  return Wrapper;
}
