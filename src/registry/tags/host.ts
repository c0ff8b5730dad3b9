import type { PropertyDeclarations } from 'lit';
import { componentError } from '../../bindings/core/fault-messages.js';
import { declare } from '../../element/declaration.js';
import { KnockonElement } from '../../element/knockon-element.js';
import { isElementClass, isLazy, propsOf, type ComponentConfig } from '../definition/config.js';
import { findMount } from './mounts.js';

/** The element of a component that has a view model. It holds the props; the component's mount does the rest. */
export class ComponentHost extends KnockonElement {
  /** @internal */
  static override usesInternals = false;

  /** Lit is given nothing to render here, and a place out of sight to leave its marker in. */
  protected override createRenderRoot(): DocumentFragment {
    return document.createDocumentFragment();
  }

  /** With no props there is nothing to check or reflect. */
  protected override shouldUpdate(): boolean {
    return this.constructor !== ComponentHost;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await findMount(this)?.settled();
    return true;
  }
}

const classes = /* @__PURE__ */ new WeakMap<object, typeof ComponentHost>();

function createHostClass(name: string, config: ComponentConfig): typeof ComponentHost {
  const props = Object.entries(propsOf(config) ?? {});
  if (!props.length) return ComponentHost;
  const properties: Record<string, unknown> = {};
  for (const [key, given] of props) {
    if (key in ComponentHost.prototype && !(key in HTMLElement.prototype)) {
      throw componentError(
        name,
        `a prop cannot be called '${key}', because the element uses that name itself.`,
      );
    }
    // An attribute that holds an expression is not to be converted as well.
    properties[key] = config.attributeExpressions ? { ...declare(key, given), attribute: false } : given;
  }
  return class extends ComponentHost {
    static override properties = properties as PropertyDeclarations;
  };
}

/** The class that the elements of a component are; nothing if that is not known before it is loaded. */
export function hostClassFor(
  name: string,
  config: ComponentConfig | CustomElementConstructor,
): CustomElementConstructor | undefined {
  if (isElementClass(config)) return config;
  if (typeof config !== 'object') return ComponentHost;
  if (isLazy(config)) return undefined;
  let host = classes.get(config);
  if (!host) {
    host = createHostClass(name, config);
    classes.set(config, host);
  }
  return host;
}
