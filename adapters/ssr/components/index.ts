// Teaches Lit's renderer the registered components. One with a Lit template is rendered; any other is left as a bare
// tag, and starts in the browser.
import { LitElementRenderer } from '@lit-labs/ssr';
import type { ThunkedRenderResult } from '@lit-labs/ssr/lib/render-result.js';
import { detailsOf } from '../../../src/registry/definition/definition.js';
import { featuresOf } from '../../../src/registry/definition/features.js';
import { registrations } from '../../../src/registry/loading/registrations.js';
import { ComponentOutlet } from '../../../src/registry/outlet.js';
import { placeholder } from '../../../src/registry/tags/construct.js';
import { isHost, type Host } from '../../../src/registry/tags/hosting.js';
import type { Instance } from '../../../src/registry/view/instance.js';
import { isDisabled } from '../first-update.js';
import type { PageInfo } from '../page-info.js';
import { litDefinition, prepareTag } from './definitions.js';
import { reportFault } from './faults.js';
import { endAll, endOnClose, endWith, gather, isGathering, joinRender } from './lifetime.js';
import { renderView, takeParams } from './outlet.js';
import { linkToAncestors, type OnEventPath } from './page.js';
import { configOf, start } from './start.js';
import { contentStyles, rootStyles } from './styles.js';

/** The instance of each component that no render around it will end. */
const outermost = new WeakMap<object, Instance[]>();
const bare = new WeakSet<object>();

const provides = ({ definition }: Instance): boolean => !!featuresOf(detailsOf(definition).config)?.provide;

/** Starts the component and calls `update` to have it rendered. Returns false if it is left to the browser. */
function run(renderer: LitElementRenderer, host: Host, update: () => void): boolean {
  const definition = litDefinition(host.localName);
  // In markup that is yet to be bound, it is `applyBindings` that gives the props.
  if (!definition || host.closest('[data-bind]')) return false;
  const own: Instance[] = [];
  try {
    own.push(start(host, definition));
    update();
  } catch (error) {
    reportFault(host.localName, error);
    endAll(own);
    return false;
  }
  if (!joinRender(own[0])) {
    outermost.set(host, own);
    endWith(renderer, own);
  }
  // The root outlasts the content that waits in it, and is then to have no effect on the focus.
  if (configOf(host)?.shadow === false)
    Object.defineProperty(renderer, 'shadowRootOptions', { value: { mode: 'open' } });
  return true;
}

/** Whether an element that is no component's host has to wait for what only the browser gives it. */
function waitsForBrowser(element: HTMLElement): boolean {
  if (element instanceof ComponentOutlet) return !takeParams(element);
  const isClassWithParams = registrations.has(element.localName) && element.hasAttribute('params');
  return isClassWithParams || element instanceof placeholder();
}

/** Call this after the renderer has been readied for `KnockonElement`. */
export function readyComponents(): void {
  const { prototype, matchesClass } = LitElementRenderer;
  const { connectedCallback, renderLight, renderShadow } = prototype;

  function shadowOf(renderer: LitElementRenderer, info: PageInfo): ThunkedRenderResult | undefined {
    const { element } = renderer;
    const shadow = renderShadow.call(renderer, info);
    if (shadow && element instanceof ComponentOutlet) return [...shadow, renderView(element, info)];
    return shadow && configOf(element) ? [rootStyles(element, info.nonce), ...shadow] : shadow;
  }

  // This is asked before an element is made, which is the last moment to give its tag a class.
  LitElementRenderer.matchesClass = function (Class): boolean {
    prepareTag(customElements.getName(Class) ?? '');
    return matchesClass.call(this, Class);
  };

  prototype.connectedCallback = function (): void {
    const { element } = this;
    const update = (): void => connectedCallback.call(this);
    linkToAncestors(element as OnEventPath);
    if (isDisabled(element)) update();
    else if (isHost(element) ? !run(this, element, update) : waitsForBrowser(element)) bare.add(element);
    else if (!isHost(element)) update();
  };

  prototype.renderLight = function (info: PageInfo): ThunkedRenderResult {
    const content = renderLight.call(this, info);
    return content.length && configOf(this.element)
      ? [contentStyles(this.element, info.nonce), ...content]
      : content;
  };

  prototype.renderShadow = function (info: PageInfo): ThunkedRenderResult | undefined {
    const { element } = this;
    if (bare.has(element)) {
      // Lit takes an element off this stack only after a shadow root, and would defer all the tags that follow.
      if (info.customElementHostStack.at(-1) === this) info.customElementHostStack.pop();
      return undefined;
    }
    if (isGathering()) return shadowOf(this, info);
    const instances = outermost.get(element) ?? [];
    const shadow = gather(instances, () => shadowOf(this, info));
    // An integration that makes a renderer by hand gives it no event path, and never closes its tag.
    if (instances.some(provides) && (element as OnEventPath).__eventTargetParent) endOnClose(info, instances);
    else endAll(instances);
    return shadow;
  };
}
