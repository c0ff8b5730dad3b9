// The elements of a subclass of `customElements.get(tag)` show the component of `tag`, under their own name.
import { componentError } from '../../bindings/core/fault-messages.js';
import { REGISTERED } from '../../element/tag-protocol.js';
import type { ComponentConfig } from '../definition/config.js';
import { detailsOf } from '../definition/definition.js';
import { loadedDefinition } from '../loading/loading.js';
import { placeholder, type ElementClass } from './construct.js';

/** What a subclass gets from the tag that it extends. It outlasts `unregister`, as the subclass does. */
export interface Heritage {
  name: string;
  /** The tag's latest definition, unless that is an element class, which renders by itself. */
  config?: ComponentConfig;
}

/** By the function that the class of one of this registry's tags has under `REGISTERED`. */
export const heritages = /* @__PURE__ */ new WeakMap<object, Heritage>();

export function heritageOf(elementClass: object | undefined): Heritage | undefined {
  return heritages.get(Reflect.get(elementClass ?? {}, REGISTERED) as object);
}

/** The definition that the elements of `subclass` are to show under the tag `name`, if it inherits one. */
export function inheritedDefinition(name: string, subclass: ElementClass): ComponentConfig | undefined {
  const base = heritageOf(subclass);
  if (!base) return undefined;
  if (base.name !== name && subclass.prototype instanceof placeholder())
    throw componentError(
      name,
      `its class extends <${base.name}>, which is not registered or has not loaded yet.`,
    );
  const definition = loadedDefinition(base.name);
  return definition && detailsOf(definition).elementClass ? undefined : base.config;
}
