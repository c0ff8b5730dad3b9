import type { PropertyDeclarations } from 'lit';
import { componentError } from '../../bindings/core/fault-messages.js';
import { declare } from '../../element/declaration.js';
import { KnockonElement } from '../../element/knockon-element.js';
import { isElementClass, isLazy, propsOf, type ComponentConfig } from '../definition/config.js';
import { Part } from '../loading/part.js';
import { hosting, type HostClass } from './hosting.js';

/** The class for a component that is a form control. */
export const controlHost = /* @__PURE__ */ new Part<HostClass>('the base of form controls');

function createPlainHost(): HostClass {
  return class PlainHost extends hosting(KnockonElement) {
    static override usesInternals = false;

    /** With no props there is nothing to check or reflect. */
    protected override shouldUpdate(): boolean {
      return this.constructor !== PlainHost;
    }
  };
}

const ComponentHost = /* @__PURE__ */ createPlainHost();

/** Whether the component is a form control. Without a `value`, `formAssociated` leaves the form to its own code. */
export function isControl(config: ComponentConfig): boolean {
  return !!config.formAssociated && !!propsOf(config)?.value;
}

const classes = /* @__PURE__ */ new WeakMap<object, HostClass>();

function createHostClass(name: string, config: ComponentConfig, Base: HostClass): HostClass {
  const props = Object.entries(propsOf(config) ?? {});
  if (!props.length) return Base;
  const properties: Record<string, unknown> = {};
  for (const [key, given] of props) {
    if (key !== 'params' && key in ComponentHost.prototype && !(key in HTMLElement.prototype)) {
      throw componentError(
        name,
        `a prop cannot be called '${key}', because the element uses that name itself.`,
      );
    }
    // An attribute that holds an expression is not to be converted as well.
    properties[key] = config.attributeExpressions ? { ...declare(key, given), attribute: false } : given;
  }
  return class extends Base {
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
  const Base = isControl(config) ? controlHost.value : ComponentHost;
  if (!Base || isLazy(config)) return undefined;
  let host = classes.get(config);
  if (!host) {
    host = createHostClass(name, config, Base);
    classes.set(config, host);
  }
  return host;
}
