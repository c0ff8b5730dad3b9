// What `#react-server` stands for outside Node, so that no browser gets the code that renders a shadow root.
import { createElement, type ReactElement } from 'react';
import type { Rendering } from '../rendering.js';

/** The tag with its attributes and children. The element renders in the browser. */
export function renderOnServer({ tagName, attributes, forReact, children }: Rendering): ReactElement {
  const content = forReact.dangerouslySetInnerHTML ? [] : [null, children, null];
  return createElement(tagName, { ...attributes, ...forReact }, ...content);
}
