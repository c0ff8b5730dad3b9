import type { ReactNode } from 'react';
import type { Extension } from './extension.js';
import type { EventNames } from './listeners.js';
import type { Wanted } from './property-keeper.js';
import { splitProps, type Props, type SplitProps } from './split-props.js';

/** What a wrapper is made from. */
export interface Wrapped {
  tagName: string;
  /** Without one, the tag is defined by other code. */
  elementClass?: CustomElementConstructor;
  /** The properties of a tag that has no class here. A lazy component's class lacks them until it has loaded. */
  properties?: string[];
  displayName: string;
  events: EventNames;
  /** The events, other than the usual ones, that tell of the user's change to a controlled property. */
  edits?: string[];
  useExtension?: Extension;
}

/** One render of a wrapper. */
export interface Rendering extends SplitProps {
  tagName: string;
  elementClass: CustomElementConstructor | undefined;
  defaults: Wanted['defaults'];
  children: ReactNode;
  extension: ReturnType<Extension> | undefined;
}

/** The key under which a wrapper says what it wraps. */
export const WRAPPED = /* @__PURE__ */ Symbol();

export function useRendering(wrapped: Wrapped, given: Props): Rendering {
  const { tagName, events, elementClass = customElements.get(tagName) } = wrapped;
  const extension = wrapped.useExtension?.(given);
  const { defaultValue: value, defaultChecked: checked, children, ...props } = extension?.props ?? given;
  for (const name in events) props[name] = undefined;
  const split = splitProps(props, elementClass, wrapped.properties);
  // A list is no form control, but a form library tells its fields apart by `event.target.name`.
  if (events.onChange && split.attributes.name) split.properties.name = split.attributes.name;
  const defaults = { value, checked };
  return { ...split, tagName, elementClass, defaults, children: children as ReactNode, extension };
}
