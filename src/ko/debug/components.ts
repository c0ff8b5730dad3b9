import type { BindingContext } from '../../bindings/core/context.js';
import { evaluateParams } from '../../bindings/parsing/params.js';
import { componentNameOf, paramsText } from '../../bindings/parsing/provider.js';
import { askLoaders } from '../../registry/loading/loading.js';
import { registrations } from '../../registry/loading/registrations.js';
import { components } from '../components.js';

type Bindings = Record<string, unknown> | null | undefined;

/** Adds the `component` binding that `node` stands for. Binding providers of other people's call this. */
function addBindingsForCustomElement(
  bindings: Bindings,
  node: Node,
  context: BindingContext,
  asAccessor?: boolean,
): Bindings {
  const name = componentNameOf(node);
  if (!name) return bindings;
  if (bindings?.component)
    throw new Error('Cannot use the "component" binding on a custom element matching a component');
  const value = { name, params: evaluateParams(paramsText(node as Element, name), context, node) };
  return Object.assign(bindings ?? {}, { component: asAccessor ? (): unknown => value : value });
}

/** The registered definitions, as the properties of an object. */
const registered = new Proxy<Record<string, unknown>>(
  {},
  {
    get: (target, name: string) => registrations.get(name) ?? target[name],
    has: (_target, name: string) => registrations.has(name),
    ownKeys: () => [...registrations.keys()],
    getOwnPropertyDescriptor: (_target, name: string) =>
      registrations.has(name)
        ? { value: registrations.get(name), enumerable: true, configurable: true, writable: true }
        : undefined,
    set(_target, name: string, definition: object): boolean {
      components.unregister(name);
      components.register(name, definition);
      return true;
    },
    deleteProperty(_target, name: string): boolean {
      components.unregister(name);
      return true;
    },
  },
);

/** The members of `ko.components` that only Knockout's debug build names. */
export const debugComponents = {
  _allRegisteredComponents: registered,
  _getFirstResultFromLoaders: askLoaders,
  addBindingsForCustomElement,
};
