import { detailsOf, type ComponentDefinition } from '../../../src/registry/definition/definition.js';
import { moduleLoader } from '../../../src/registry/loading/default-loader.js';
import { loadDefinition, loadedDefinition } from '../../../src/registry/loading/loading.js';
import { registrations } from '../../../src/registry/loading/registrations.js';
import { ComponentOutlet } from '../../../src/registry/outlet.js';
import { placeholder } from '../../../src/registry/tags/construct.js';
import { ControlHost } from '../../../src/registry/tags/control-host.js';
import { controlHost, hostClassFor } from '../../../src/registry/tags/host.js';
import { tags } from '../../../src/registry/tags/tags.js';
import { NeedsBrowser, reportFault } from './faults.js';
import { pageLoads } from './page.js';

/** The path of `{ require }` is for the page's loader, and a server fetches nothing by it. */
const refuseModule: NonNullable<typeof moduleLoader.value> = (path, _isTemplate, _resolve, reject) =>
  reject(new NeedsBrowser(`cannot load '${path}' on a server.`));

function load(name: string): void {
  const loads = pageLoads();
  if (loads?.has(name)) return;
  moduleLoader.value = refuseModule;
  const loading = new Promise((resolve, reject) => loadDefinition(name, resolve, reject)).catch(
    (error: unknown) => reportFault(name, error),
  );
  if (!loadedDefinition(name)) loads?.set(name, loading);
}

/** Loads the definition of a registered tag, and gives the tag its class as soon as that is known. */
export function prepareTag(name: string): void {
  const tag = tags.get(name);
  // `knockon/components` fetches the outlet's class only when a browser connects one.
  if (name === 'component-outlet' && !registrations.has(name)) tag?.implement(ComponentOutlet);
  if (!tag || !registrations.has(name)) return;
  controlHost.value ??= ControlHost;
  if (!loadedDefinition(name)) load(name);
  const definition = loadedDefinition(name);
  if (!definition || tag.implementation !== placeholder()) return;
  const { config, elementClass } = detailsOf(definition);
  try {
    tag.implement(elementClass ?? hostClassFor(name, config));
  } catch (error) {
    reportFault(name, error);
  }
}

/** The definition of a component, if that is at hand and has a Lit template. */
export function litDefinition(name: string): ComponentDefinition | undefined {
  prepareTag(name);
  const definition = loadedDefinition(name);
  return definition && !definition.template && detailsOf(definition).render ? definition : undefined;
}
