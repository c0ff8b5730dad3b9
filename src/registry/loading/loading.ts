import { hooks } from '../../bindings/core/hooks.js';
import { detached } from '../../signals/context.js';
import { markNamed, nameError } from '../../signals/error-names.js';
import { throwLater } from '../../signals/errors.js';
import { tasks } from '../../signals/tasks.js';
import { isElementClass, type ComponentConfig } from '../definition/config.js';
import type { ComponentDefinition } from '../definition/definition.js';
import type { ComponentLoader } from './loader.js';

interface Waiter {
  resolve(definition: ComponentDefinition | null): void;
  reject?: (error: unknown) => void;
}

interface Load {
  waiters: Waiter[];
  definition?: ComponentDefinition;
  synchronous?: boolean;
}

/** The loaders to ask, in order. */
export const chain: { loaders: ComponentLoader[] } = { loaders: [] };

const loads = /* @__PURE__ */ new Map<string, Load>();

/** Calls `callback` with the first answer to `method` that is not null. */
export function askLoaders<T>(
  method: Exclude<keyof ComponentLoader, 'suppressLoaderExceptions'>,
  args: [name: string, config?: unknown],
  callback: (result: T | null) => void,
  remaining = chain.loaders,
): void {
  const index = remaining.findIndex((loader) => loader[method]);
  if (index < 0) {
    callback(null);
    return;
  }
  const loader = remaining[index];
  let abandoned = false;
  const returned: unknown = Reflect.apply(loader[method] as () => unknown, loader, [
    ...args,
    (result: T | null): void => {
      if (abandoned) callback(null);
      else if (result === null) askLoaders(method, args, callback, remaining.slice(index + 1));
      else callback(result);
    },
  ]);
  if (returned instanceof Promise) returned.catch((error: unknown) => failLoad(args[0], error));
  else if (returned !== undefined) {
    abandoned = true;
    if (loader.suppressLoaderExceptions) return;
    const error = new Error(
      'Component loaders must supply values by invoking the callback, not by returning values synchronously.',
    );
    // This is Knockout's message, which programs match from its start, so no name is put before it.
    throw markNamed(error, 'component', args[0]);
  }
}

/** For the error of each failed load, whether it has been reported. */
const isFailureReported = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether the caller is the one to report `error`. A failed load is one error, however many waited for it. */
export function claimReport(error: unknown): boolean {
  const isReported = isFailureReported.get(error as object);
  if (isReported === false) isFailureReported.set(error as object, true);
  return !isReported;
}

/** Throws the error of a failed load on a stack of its own, unless it has been reported. */
export function reportOnce(error: unknown): void {
  if (claimReport(error)) throwLater(error);
}

/** Ends the load of `name` with an error. The next use of the component loads it afresh. */
export function failLoad(name: string, cause: unknown): void {
  const error = nameError(cause, 'component', name);
  isFailureReported.set(error, false);
  const load = loads.get(name);
  if (!load?.definition) loads.delete(name);
  const waiters = load?.waiters.splice(0) ?? [];
  if (!waiters.length || waiters.some(({ reject }) => !reject)) reportOnce(error);
  for (const { reject } of waiters) reject?.(error);
}

function answer(waiter: Waiter, definition: ComponentDefinition | null, now: boolean | undefined): void {
  if (now) detached(() => waiter.resolve(definition));
  else tasks.schedule(() => waiter.resolve(definition));
}

function start(name: string, load: Load): void {
  let starting = true;
  const finish = (definition: ComponentDefinition | null): void => {
    if (definition) load.definition = definition;
    else if (loads.get(name) === load) loads.delete(name);
    for (const waiter of load.waiters.splice(0)) {
      if (starting) answer(waiter, definition, load.synchronous);
      else {
        try {
          answer(waiter, definition, true);
        } catch (error) {
          throwLater(error);
        }
      }
    }
  };
  try {
    askLoaders<ComponentConfig>('getConfig', [name], (config) => {
      if (!config) {
        finish(null);
        return;
      }
      load.synchronous = config.synchronous || isElementClass(config);
      askLoaders('loadComponent', [name, config], finish);
    });
  } catch (error) {
    if (!load.definition) loads.delete(name);
    throw nameError(error, 'component', name);
  } finally {
    starting = false;
  }
}

/**
 * Hands `resolve` the definition of `name`, or null if no loader knows it. So that code need not care whether it
 * was loaded before, the answer always comes later, unless the component is `synchronous`.
 */
export function loadDefinition(name: string, resolve: Waiter['resolve'], reject?: Waiter['reject']): void {
  const waiter = { resolve, reject };
  const known = loads.get(name);
  if (known?.definition) answer(waiter, known.definition, known.synchronous);
  else if (known) known.waiters.push(waiter);
  else {
    const load = { waiters: [waiter] };
    loads.set(name, load);
    detached(() => start(name, load));
  }
}

/** As `loadDefinition`, by whatever `ko.components.get` is now. */
export function requestDefinition(name: string, resolve: Waiter['resolve'], reject: Waiter['reject']): void {
  const get = hooks.replaced?.getComponent;
  if (!get) {
    loadDefinition(name, resolve, reject);
    return;
  }
  detached(() => get(name, resolve));
  // `get` has no way to tell of a failure, so this listens to the load that it may have started.
  const load = loads.get(name);
  if (load && !load.definition) load.waiters.push({ resolve: () => undefined, reject });
}

export function loadedDefinition(name: string): ComponentDefinition | undefined {
  return loads.get(name)?.definition;
}

export function clearCachedDefinition(name: string): void {
  loads.delete(name);
}
