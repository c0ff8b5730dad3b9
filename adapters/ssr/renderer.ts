// Lit's renderer is the default of `render()`, and of the integrations with frameworks, few of which take another. So
// it is that renderer which learns of our elements.
import { LitElementRenderer } from '@lit-labs/ssr';
import type { ThunkedRenderResult } from '@lit-labs/ssr/lib/render-result.js';
import type { LitElement } from 'lit';
import { takeClassFields } from '../../src/element/class-fields.js';
import { LIGHT_ROOT } from '../../src/element/hydration/server-root.js';
import { CHILDREN_UNSEEN } from '../../src/element/hydration/unseen-children.js';
import { KnockonElement } from '../../src/element/knockon-element.js';
import { firstUpdate, isDisabled, plainUpdate, type Update } from './first-update.js';
import { finish, scopeConstructors, working } from './lifetime.js';
import type { PageInfo } from './page-info.js';
import { renderContent } from './render-content.js';
import { makeHost, placeOf } from './server-element.js';
import { dropEarlyStandIns } from './stand-ins.js';
import { ownStyleTag, styleTag, withNonce } from './styles.js';

export type { PageInfo };

const updates = new WeakMap<object, Update | undefined>();

/** The elements that have been readied for their attributes and properties. */
const opened = new WeakSet<object>();

/** Gives an element of ours an attribute or a property. */
function assign(renderer: LitElementRenderer, give: () => void): void {
  const { element } = renderer;
  if (!(element instanceof KnockonElement)) {
    give();
    return;
  }
  working(renderer, () => {
    if (!opened.has(element)) {
      opened.add(element);
      takeClassFields(element);
      dropEarlyStandIns(element);
    }
    give();
  });
}

function shadowText(element: LitElement, update: Update, info: PageInfo): string {
  return (
    styleTag(element.constructor as typeof LitElement, info.nonce) +
    ownStyleTag(update.styles, info.nonce) +
    (update.missedChildren ? `<!--${CHILDREN_UNSEEN}-->` : '') +
    renderContent(update.content, info)
  );
}

export function readyRenderer(): void {
  const { prototype } = LitElementRenderer;
  const {
    setAttribute,
    setProperty,
    attributeChangedCallback,
    connectedCallback,
    renderShadow,
    renderLight,
  } = prototype;
  scopeConstructors();

  prototype.setAttribute = function (name, value): void {
    assign(this, () => setAttribute.call(this, name, value));
  };

  prototype.setProperty = function (name, value): void {
    assign(this, () => setProperty.call(this, name, value));
  };

  prototype.attributeChangedCallback = function (name, old, value): void {
    const { element } = this;
    if (!(element instanceof KnockonElement)) attributeChangedCallback.call(this, name, old, value);
    else if ((element.constructor as typeof KnockonElement).observedAttributes.includes(name))
      element.attributeChangedCallback(name, old, value);
  };

  prototype.connectedCallback = function (): void {
    const { element } = this;
    const updateAsLit = (): void => connectedCallback.call(this);
    if (!(element instanceof KnockonElement)) updateAsLit();
    else
      assign(this, () =>
        updates.set(element, isDisabled(element) ? undefined : firstUpdate(element, updateAsLit)),
      );
  };

  prototype.renderLight = function (info: PageInfo): ThunkedRenderResult {
    const { element } = this;
    const update = updates.get(element);
    if (!update?.isLight) return 'renderLight' in element ? renderLight.call(this, info) : [];
    return [`<!--${LIGHT_ROOT}-->`, renderContent(update.content, info, placeOf(element)?.tag)];
  };

  prototype.renderShadow = function (info: PageInfo): ThunkedRenderResult | undefined {
    const { element } = this;
    if (!updates.has(element)) {
      const shadow = renderShadow.call(this, info);
      if (!shadow || 'signals' in element) return shadow;
      makeHost(element);
      // In a template that Lit's own `render()` was given, a plain element goes on streaming.
      return placeOf(element)
        ? [shadowText(element, plainUpdate(element), info)]
        : withNonce(shadow, info.nonce);
    }
    const update = updates.get(element);
    const shadow =
      update && !update.isLight ? [working(this, () => shadowText(element, update, info))] : undefined;
    finish(this);
    // Lit takes an element off this stack only after a shadow root, and would defer all the tags that follow.
    if (!shadow && info.customElementHostStack.at(-1) === this) info.customElementHostStack.pop();
    return shadow;
  };
}
