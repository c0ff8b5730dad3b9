import { unsafeCSS, type CSSResultOrNative } from 'lit';
import { adoptStyles, dropStyles } from '../../element/adopt-styles.js';
import { shadowHost } from '../../element/shadow-host.js';
import type { ComponentConfig } from '../definition/config.js';

const stylesByConfig = /* @__PURE__ */ new WeakMap<object, CSSResultOrNative[]>();

export function toStyles(style: ComponentConfig['style']): CSSResultOrNative[] {
  if (!style) return [];
  if (Array.isArray(style)) return style.flatMap(toStyles);
  return [typeof style === 'string' ? unsafeCSS(style) : (style as CSSResultOrNative)];
}

/** Takes the style of a definition that has been replaced out of the document or shadow root that holds it. */
export function dropStyle(config: ComponentConfig, root: Document | ShadowRoot): void {
  dropStyles(root, stylesByConfig.get(config) ?? []);
}

/** Adds the component's style to the document or shadow root that `node` is in, once. Adopted sheets pass any CSP. */
export function adoptStyle(config: ComponentConfig, node: Node): void {
  if (!config.style) return;
  let styles = stylesByConfig.get(config);
  if (!styles) {
    styles = toStyles(config.style);
    stylesByConfig.set(config, styles);
  }
  const root = node.getRootNode();
  // A node that is still in a template's document is on its way to the page.
  const owner = node.ownerDocument?.defaultView ? node.ownerDocument : document;
  adoptStyles(shadowHost(root) ? (root as ShadowRoot) : owner, styles);
}
