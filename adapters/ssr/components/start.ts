import type { Params } from '../../../src/bindings/parsing/params.js';
import type { ComponentConfig } from '../../../src/registry/definition/config.js';
import { detailsOf, type ComponentDefinition } from '../../../src/registry/definition/definition.js';
import { gatherParams } from '../../../src/registry/params/gather-params.js';
import { contextPart } from '../../../src/registry/tags/context-requests.js';
import { GIVEN_PARAMS, type Host } from '../../../src/registry/tags/hosting.js';
import { createInfo } from '../../../src/registry/view/component-info.js';
import { Instance } from '../../../src/registry/view/instance.js';
import { detached } from '../../../src/signals/context.js';
import { placeOf } from '../server-element.js';
import { serverContext } from './context.js';
import { endAll } from './lifetime.js';
import type { OnEventPath } from './page.js';
import { writtenParams } from './params.js';

const instances = new WeakMap<object, Instance>();

/** The definition of the component that has started on `element`, if one has. */
export function configOf(element: object): ComponentConfig | undefined {
  const instance = instances.get(element);
  return instance && detailsOf(instance.definition).config;
}

/** The params that are written on `element`, in the terms of whichever Lit template has rendered it. */
export function paramsOn(element: Element, name: string): Params {
  const host = (element as OnEventPath).__host;
  return writtenParams(
    element,
    name,
    host && ((instances.get(host)?.viewModel as object | undefined) ?? host),
  );
}

/** Makes the view model of `host`, as far as its `created` hook, and has the element render its template. */
export function start(host: Host, definition: ComponentDefinition): Instance {
  const name = host.localName;
  const { config, render } = detailsOf(definition);
  const written = detached(() => paramsOn(host, name));
  const given = host[GIVEN_PARAMS] ? { ...written, ...host[GIVEN_PARAMS] } : written;
  const instance = new Instance(name, definition, createInfo(host, []));
  contextPart.value = serverContext;
  try {
    instance.createViewModel(() => gatherParams(name, config, given, host, false));
  } catch (error) {
    endAll([instance]);
    throw error;
  }
  instances.set(host, instance);
  const { viewModel } = instance;
  // Among children, or in a framework's markup, the content of `shadow: false` has to wait in a shadow root.
  const rendersIntoItself = config.shadow === false && placeOf(host)?.takesContent;
  Object.assign(host, {
    createRenderRoot: (): unknown => rendersIntoItself && host,
    shouldUpdate: (): boolean => true,
    render: (): unknown => render?.call(viewModel, viewModel as never),
  });
  return instance;
}
