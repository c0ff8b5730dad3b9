import type { PropertyDeclarations } from 'lit';
import { componentError } from '../../bindings/core/fault-messages.js';
import { hooks } from '../../bindings/core/hooks.js';
import type { Params } from '../../bindings/parsing/params.js';
import { declare } from '../../element/declaration.js';
import { onServer } from '../../element/hydration/on-server.js';
import { KnockonElement } from '../../element/knockon-element.js';
import { DEV_MODE } from '../../signals/dev-mode.js';
import { warn } from '../../signals/warn.js';
import { isElementClass, isLazy, propsOf, type ComponentConfig } from '../definition/config.js';
import { featuresOf, type Features } from '../definition/features.js';
import { Part } from '../loading/part.js';
import { readsExpressions } from '../params/reads-expressions.js';
import { holdRequests } from './context-requests.js';
import { exposedMethod } from './exposed.js';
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
  // A server does not know which members all elements have.
  if (onServer(Base.prototype)) return false;
  if (key === 'params' || !(key in Base.prototype) || key in HTMLElement.prototype) return false;
  // Reading the attributes makes Lit collect the properties of the class.
  void Base.observedAttributes;
  return !Base.elementProperties.has(key);
}

function withProps(name: string, config: ComponentConfig, Base: HostClass): HostClass {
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

/** The methods of every element that are meant to be replaced. Other code counts on the rest, such as `remove`. */
const REPLACEABLE = /^(focus|blur|click|animate|scroll(To|By|IntoView)?|(show|hide|toggle)Popover)$/;

/** Exposes `key` on `target`, and says whether it could. */
function addMethod(target: object, key: string, Base: HostClass): boolean {
  if (key in Base.prototype && !REPLACEABLE.test(key)) return false;
  return Reflect.defineProperty(target, key, {
    value: exposedMethod(key),
    writable: true,
    configurable: true,
  });
}

/** Lets an element whose definition is still to be loaded keep the calls and requests that it is known to take. */
export function standIn(element: Element, { expose, provide }: Features): void {
  for (const key of Object.keys(expose ?? {})) addMethod(element, key, ComponentHost);
  if (provide) holdRequests(element, provide);
}

function withFeatures(name: string, { expose, states, provide }: Features, Base: HostClass): HostClass {
  if (!expose && !states && !provide) return Base;
  class Host extends Base {
    static override usesInternals = Base.usesInternals || !!states;

    constructor() {
      super();
      if (provide) holdRequests(this, provide);
    }
  }
  // Reading the attributes makes Lit put the props on the prototype.
  void Base.observedAttributes;
  for (const key of Object.keys(expose ?? {})) {
    if (addMethod(Host.prototype, key, Base)) continue;
    const problem = `cannot expose '${key}', because the element uses that name itself.`;
    // Under `knockon/ko` the key may be the application's own.
    if (!hooks.readDefinition) throw componentError(name, problem);
    if (DEV_MODE) warn(name, problem);
  }
  return Host;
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
    const features = featuresOf(config);
    host = withProps(name, config, Base);
    if (features) host = withFeatures(name, features, host);
    known.set(config, host);
  }
  return host;
}
