// What `#react-server` stands for in Node.
import { createElement, useContext, type ReactElement } from 'react';
import { DEFERRED } from '../../../src/element/hydration/server-root.js';
import { DEV_MODE } from '../../../src/signals/dev-mode.js';
import { warn } from '../../../src/signals/warn.js';
import '../../ssr/index.js';
import { isRenderable, renderTag, type RenderedTag } from '../../ssr/render-tag.js';
import { inOrder } from '../assign-properties.js';
import { PageContext, type PageOptions } from '../provider.js';
import type { Rendering } from '../rendering.js';
import type { Props } from '../split-props.js';
import { renderOnServer as renderBare } from './bare.js';
import { appendChildren, lightElement } from './light-children.js';

/** The properties that the element will have when it hydrates, in the order in which it gets them. */
function propertiesOf({ properties, defaults }: Rendering): Props {
  const all: Props = { ...defaults };
  for (const [name, value] of Object.entries(properties)) if (value !== undefined) all[name] = value;
  const names = inOrder(Object.keys(all)).filter((name) => all[name] !== undefined);
  return Object.fromEntries(names.map((name) => [name, all[name]]));
}

function tryToRender(rendering: Rendering, { nonce, lang }: PageOptions): RenderedTag | undefined {
  const { tagName, elementClass, attributes, children, forReact } = rendering;
  // React allows no template beside markup that is given as text.
  if (!isRenderable(tagName) || forReact.dangerouslySetInnerHTML) return undefined;
  const tag = lightElement(tagName, attributes);
  lightElement('', lang ? { lang } : {}).append(tag);
  // This stays outside the `try`, because a child that is still on its way suspends by throwing.
  const hasAllChildren = appendChildren(tag, children);
  try {
    return renderTag(tag, { elementClass, properties: propertiesOf(rendering), nonce, hasAllChildren });
  } catch (error) {
    // A function among the props may need a browser. If the fault is a real one, it comes again there.
    if (DEV_MODE) warn(tagName, 'failed on the server, and is left to the browser.', ` (${String(error)})`);
    return undefined;
  }
}

/** The tag with its shadow root, held back until the wrapper has given it its props in the browser. */
export function renderOnServer(rendering: Rendering): ReactElement {
  const { tagName, forReact, children, extension } = rendering;
  const rendered = tryToRender(rendering, useContext(PageContext));
  if (!rendered) return renderBare(rendering);

  const { shadow, shadowOptions } = rendered;
  const props: Props = { [DEFERRED]: '' };
  // React takes a style only as an object.
  for (const { name, value } of rendered.attributes) if (name !== 'style') props[name] = value;
  Object.assign(props, forReact);

  const template =
    shadow !== undefined &&
    createElement('template', {
      shadowrootmode: shadowOptions.mode,
      shadowrootdelegatesfocus: shadowOptions.delegatesFocus ? '' : undefined,
      dangerouslySetInnerHTML: { __html: shadow },
    });
  return createElement(tagName, props, template, children, extension?.child);
}
