// React renders a wrapper before its children, so an element can be shown only what their JSX says.
import { Children, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import { LightElement, LightText } from '../../ssr/light-dom.js';
import { WRAPPED, type Wrapped } from '../rendering.js';
import { splitProps, type Props } from '../split-props.js';

export function lightElement(tagName: string, attributes: Record<string, string>): LightElement {
  return new LightElement(
    tagName,
    Object.entries(attributes).map(([name, value]) => ({ name, value })),
  );
}

/** The tag that `child` will render, where that can be told. A component with a `slot` passes it on to some tag. */
function tagOf({ type, props }: ReactElement<Props>): string | undefined {
  if (typeof type === 'string') return type;
  const wrapped = (type as { [WRAPPED]?: Wrapped })[WRAPPED];
  return wrapped?.tagName ?? (props.slot ? 'span' : undefined);
}

/** The text inside these is read, as is all that is directly in the element. Anything deeper is only content. */
const READ_INSIDE = ['option', 'optgroup'];

/** Appends what `children` will render. Returns false if a component hides some of what the element may read. */
export function appendChildren(parent: LightElement, children: ReactNode): boolean {
  const areKnown = Children.toArray(children).map((child) => {
    if (!isValidElement<Props>(child)) {
      if (typeof child === 'object') return false;
      parent.append(new LightText(String(child)));
      return true;
    }
    const { children: inner, ...props } = child.props;
    if (child.type === Fragment) return appendChildren(parent, inner as ReactNode);
    const tagName = tagOf(child);
    if (!tagName) return false;
    const element = lightElement(tagName, splitProps(props, undefined).attributes);
    parent.append(element);
    // A component's `children` may be a function, or other data that is not for React to render.
    const isKnown =
      (typeof child.type === 'string' || typeof inner === 'string') &&
      appendChildren(element, inner as ReactNode);
    return isKnown || !READ_INSIDE.includes(tagName);
  });
  return !areKnown.includes(false);
}
