// Lit's renderer is the default of `render()`, and of the integrations with frameworks, few of which take another. So
// it is that renderer which learns of our elements.
import { LitElementRenderer, type RenderInfo } from '@lit-labs/ssr';
import type { ThunkedRenderResult } from '@lit-labs/ssr/lib/render-result.js';
import { renderValue } from '@lit-labs/ssr/lib/render-value.js';
import { SERVER_STATES } from '../../src/element/hydration/server-root.js';
import { SERVER_STYLES } from '../../src/element/hydration/server-styles.js';
import { CHILDREN_UNSEEN, hideChildren, showChildren } from '../../src/element/hydration/unseen-children.js';
import { KnockonElement } from '../../src/element/knockon-element.js';
import { detached } from '../../src/signals/context.js';
import { isPlaced } from './server-element.js';
import { ownStyleTag, styleTag } from './styles.js';

/** `render(template, { nonce })` hands the nonce on with the rest. */
export type PageInfo = RenderInfo & { nonce?: string };

/** What each element has rendered. It renders before its attributes are written, as it may set some and its states. */
const rendered = new WeakMap<object, { value: unknown; styles?: string; missedChildren: boolean }>();

function update(element: KnockonElement, updateAsLit: () => void): void {
  if (!isPlaced(element)) hideChildren(element);
  updateAsLit();
  const value = (element as unknown as { render(): unknown }).render();
  const styles = (element as { [SERVER_STYLES]?(): string })[SERVER_STYLES]?.();
  rendered.set(element, { value, styles, missedChildren: showChildren(element) });
  const states = [...element.attachInternals().states];
  if (states.length > 0) element.setAttribute(SERVER_STATES, states.join(' '));
}

export function readyRenderer(): void {
  const { prototype } = LitElementRenderer;
  const { connectedCallback, attributeChangedCallback, renderShadow } = prototype;

  prototype.attributeChangedCallback = function (name, old, value): void {
    const { element } = this;
    if (!(element instanceof KnockonElement)) attributeChangedCallback.call(this, name, old, value);
    else if ((element.constructor as typeof KnockonElement).observedAttributes.includes(name))
      element.attributeChangedCallback(name, old, value);
  };

  prototype.connectedCallback = function (): void {
    const { element } = this;
    const updateAsLit = (): void => connectedCallback.call(this);
    const isDisabled = LitElementRenderer.renderOptions.map((get) => get(element)).find(Boolean)?.disableSsr;
    if (element instanceof KnockonElement && !isDisabled) detached(() => update(element, updateAsLit));
    else updateAsLit();
  };

  prototype.renderShadow = function (info: PageInfo): ThunkedRenderResult | undefined {
    const result = rendered.get(this.element);
    if (!result) return renderShadow.call(this, info);
    return [
      styleTag(this.element.constructor as typeof KnockonElement, info.nonce),
      ownStyleTag(result.styles, info.nonce),
      result.missedChildren ? `<!--${CHILDREN_UNSEEN}-->` : '',
      (): ThunkedRenderResult => renderValue(result.value, info),
    ];
  };
}
