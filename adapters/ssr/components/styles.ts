import { escapeHtml } from '@lit-labs/ssr/lib/util/escape-html.js';
import type { CSSResultOrNative, LitElement } from 'lit';
import type { ComponentConfig } from '../../../src/registry/definition/config.js';
import { ComponentOutlet } from '../../../src/registry/outlet.js';
import { toStyles } from '../../../src/registry/view/styles.js';
import { placeOf } from '../server-element.js';
import { ownStyleTag, styleTag } from '../styles.js';
import type { OnEventPath } from './page.js';
import { configOf } from './start.js';

/** What stands for the class of each definition's elements, to `styleTag`. */
const holders = new WeakMap<object, Pick<typeof LitElement, 'elementStyles'>>();

function textOf(style: CSSResultOrNative): string {
  return 'cssRules' in style ? Array.from(style.cssRules, (rule) => rule.cssText).join('\n') : style.cssText;
}

const cssOf = (config: ComponentConfig): string => toStyles(config.style).map(textOf).join('\n');

/** The `<style>` of a component that has a shadow root. */
function shadowStyles(config: ComponentConfig, nonce?: string): string {
  if (!holders.has(config)) holders.set(config, { elementStyles: [{ cssText: cssOf(config) } as never] });
  return styleTag(holders.get(config) as typeof LitElement, nonce);
}

/** Inside a shadow root, a selector for the component's own tag has to be one for the host. */
function withHostSelectors(css: string, name: string): string {
  const tag = new RegExp(
    String.raw`(?<=^|[\s,])${name.replaceAll('.', '\\.')}((?:[.#][\w-]+|:[\w-]+(?:\([^()]*\))?|\[[^\]]*\])*)(?![\w-])`,
    'g',
  );
  const rewrite = (selectors: string): string =>
    selectors.replaceAll(tag, (_, rest: string) => (rest ? `:host(${rest})` : ':host'));
  return css.replaceAll(/(?<=^|[{};])[^{};@]*\{/g, rewrite);
}

/** The links to the page's style sheets, if their rules will reach the content of `element` once it has started. */
function pageLinks(element: OnEventPath, nonce?: string): string {
  const host = element.__host;
  if (host)
    return host instanceof ComponentOutlet || configOf(host)?.shadow === false ? pageLinks(host, nonce) : '';
  const links = placeOf(element)?.tag.closest('html')?.querySelectorAll('link[rel=stylesheet]') ?? [];
  return links
    .map(({ attributes }) => {
      const kept = attributes.filter(({ name }) =>
        /^(href|media|disabled|integrity|crossorigin)$/.test(name),
      );
      if (nonce) kept.push({ name: 'nonce', value: nonce });
      const written = kept.map(({ name, value }) => ` ${name}="${escapeHtml(value)}"`).join('');
      return `<link rel="stylesheet"${written} data-until-hydrated>`;
    })
    .join('');
}

/** The styles at the start of a component's shadow root. With `shadow: false` its content only waits there. */
export function rootStyles(element: Element, nonce?: string): string {
  const config = configOf(element) as ComponentConfig;
  if (config.shadow !== false) return shadowStyles(config, nonce);
  const css = withHostSelectors(cssOf(config), element.localName);
  return pageLinks(element as OnEventPath, nonce) + ownStyleTag(css, nonce);
}

/** The styles of a component that has been rendered into its own element, until it adopts them. */
export function contentStyles(element: Element, nonce?: string): string {
  return ownStyleTag(cssOf(configOf(element) as ComponentConfig), nonce);
}
