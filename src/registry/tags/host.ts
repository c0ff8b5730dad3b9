import type { PropertyDeclarations } from 'lit';
import { componentError } from '../../bindings/core/fault-messages.js';
import type { Params } from '../../bindings/parsing/params.js';
import { declare } from '../../element/declaration.js';
import { KnockonElement } from '../../element/knockon-element.js';
import { isElementClass, isLazy, propsOf, type ComponentConfig } from '../definition/config.js';
import { Part } from '../loading/part.js';
import { readsExpressions } from '../params/reads-expressions.js';
import { hosting, type HostClass } from './hosting.js';

export type ControlHostClass = HostClass & {
  /** Gives the params that the view model of a control gets in place of `params`. */
  adaptParams?(params: Params, element: Node, config: ComponentConfig): Params;
};

/** The class for a component that is a form control. */
export const controlHost = /* @__PURE__ */ new Part<ControlHostClass>('the base of form controls');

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
/** One definition may be registered under two names, of which only one reads its attributes as expressions. */
const expressionClasses = /* @__PURE__ */ new WeakMap<object, HostClass>();

/** Whether the element needs `key` for itself. A prop may replace a reactive property, or one that all elements have. */
function isReservedProp(key: string, Base: HostClass): boolean {
  if (key === 'params' || !(key in Base.prototype) || key in HTMLElement.prototype) return false;
  // Reading the attributes makes Lit collect the properties of the class.
  void Base.observedAttributes;
  return !Base.elementProperties.has(key);
}

function createHostClass(name: string, config: ComponentConfig, Base: HostClass): HostClass {
  const props = Object.entries(propsOf(config) ?? {});
  if (!props.length) return Base;
  const properties: Record<string, unknown> = {};
  for (const [key, given] of props) {
    if (isReservedProp(key, Base)) {
      throw componentError(
        name,
        `a prop cannot be called '${key}', because the element uses that name itself.`,
      );
    }
    // An attribute that holds an expression is not to be converted as well.
    properties[key] = readsExpressions(name, config) ? { ...declare(key, given), attribute: false } : given;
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
  const known = readsExpressions(name, config) ? expressionClasses : classes;
  let host = known.get(config);
  if (!host) {
    host = createHostClass(name, config, Base);
    known.set(config, host);
  }
  return host;
}
