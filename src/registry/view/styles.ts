import { unsafeCSS, type CSSResult } from 'lit';
import type { ComponentConfig } from '../definition/config.js';

const sheetsByConfig = /* @__PURE__ */ new WeakMap<object, CSSStyleSheet[]>();

function toSheets(style: ComponentConfig['style']): CSSStyleSheet[] {
  if (!style) return [];
  if (Array.isArray(style)) return style.flatMap(toSheets);
  if (style instanceof CSSStyleSheet) return [style];
  return [(typeof style === 'string' ? unsafeCSS(style) : (style as CSSResult)).styleSheet as CSSStyleSheet];
}

/** Adds the component's style to the document or shadow root that `node` is in, once. Adopted sheets pass any CSP. */
export function adoptStyle(config: ComponentConfig, node: Node): void {
  if (!config.style) return;
  let sheets = sheetsByConfig.get(config);
  if (!sheets) {
    sheets = toSheets(config.style);
    sheetsByConfig.set(config, sheets);
  }
  const root = node.getRootNode();
  const { adoptedStyleSheets } = root instanceof ShadowRoot ? root : document;
  for (const sheet of sheets) if (!adoptedStyleSheets.includes(sheet)) adoptedStyleSheets.push(sheet);
}
