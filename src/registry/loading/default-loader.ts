import { html } from 'lit';
import { componentError } from '../../bindings/core/fault-messages.js';
import { authoredById } from '../../bindings/dom/inserted.js';
import { parseTemplate, templateNodesOf } from '../../bindings/dom/markup.js';
import { copyAsWritten } from '../../bindings/templating/authored.js';
import { describe } from '../../signals/describe.js';
import { DEV_MODE } from '../../signals/dev-mode.js';
import { readDefinition } from '../definition/check-config.js';
import { isElementClass, type ComponentConfig, type CreateViewModel } from '../definition/config.js';
import { DETAILS, type ComponentDefinition } from '../definition/definition.js';
import { needsTemplate } from '../definition/features.js';
import { warnOfMisspellings } from '../definition/misspellings.js';
import { loadBases } from './inheritance.js';
import { askLoaders, chain, failLoad } from './loading.js';
import { mainExport } from './main-export.js';
import type { requireModule } from './modules.js';
import { Part } from './part.js';
import { registrations } from './registrations.js';

type Config = Record<string, unknown>;
type Render = (viewModel: never) => unknown;

export const moduleLoader = /* @__PURE__ */ new Part<typeof requireModule>('the loader of modules');

const KNOCKOUT_KEYS = ['template', 'viewModel', 'synchronous', 'require'];

/** Calls `next` with `config`, or with the module that it names. Errors after the wait fail the load. */
function resolve(name: string, config: unknown, isTemplate: boolean, next: (config: unknown) => void): void {
  const { require, load } = (typeof config === 'object' ? (config ?? {}) : {}) as ComponentConfig;
  const fail = (error: unknown): void => failLoad(name, error);
  const proceed = (loaded: unknown): void => {
    try {
      next(loaded);
    } catch (error) {
      fail(error);
    }
  };
  if (typeof require === 'string')
    moduleLoader.use((request) => request(require, isTemplate, proceed, fail), fail);
  else if (typeof load !== 'function') next(config);
  else {
    new Promise((done) => done(load())).then(
      (module) => proceed(mainExport(module)),
      (cause: unknown) =>
        fail(componentError(name, `cannot load it: ${(cause as Error)?.message ?? cause}`, cause)),
    );
  }
}

/** Calls `next` with the definition or the element class that `config` is, or that it says how to fetch. */
function fetchConfig(name: string, config: ComponentConfig, next: (config: ComponentConfig) => void): void {
  resolve(name, config, false, (loaded) => {
    if (isElementClass(loaded)) {
      next(loaded as ComponentConfig);
      return;
    }
    if (Object(loaded) !== loaded)
      throw componentError(name, `its module gave ${describe(loaded)}, not a definition.`);
    const { load, require, ...options } = config;
    const whole = loaded === config ? config : { ...options, ...(loaded as object) };
    // By now it is known that no other loader is there to read the keys.
    if (DEV_MODE && chain.loaders.length < 2) warnOfMisspellings(name, whole, true);
    next(whole);
  });
}

/** The view of a component that has no template. */
const showChildren = (): unknown => html`<slot></slot>`;

function assemble(
  name: string,
  config: ComponentConfig,
  callback: (definition: ComponentDefinition) => void,
): void {
  const definition: ComponentDefinition = {};
  if (Object.keys(config).some((key) => !KNOCKOUT_KEYS.includes(key))) definition[DETAILS] = { config };
  // The template and the view model load side by side.
  let missing = 2;
  const arrived = (): void => {
    missing--;
    if (missing === 0) callback(definition);
  };

  if (config.template == null) {
    if (!needsTemplate(config)) definition[DETAILS] = { config, render: showChildren };
    arrived();
  } else {
    resolve(name, config.template, true, (template) =>
      askLoaders<Node[] | Render>('loadTemplate', [name, template], (loaded) => {
        if (typeof loaded === 'function') definition[DETAILS] = { config, render: loaded };
        else definition.template = loaded ?? undefined;
        arrived();
      }),
    );
  }
  if (!config.viewModel) arrived();
  else {
    resolve(name, config.viewModel, false, (viewModel) =>
      askLoaders<CreateViewModel>('loadViewModel', [name, viewModel], (loaded) => {
        definition.createViewModel = loaded ?? undefined;
        arrived();
      }),
    );
  }
}

/** A value as Knockout's messages have it, which programs match, and then in a form that says more. */
function quote(value: unknown): string {
  const isPlain = Object(value) === value && (value as object).toString === Object.prototype.toString;
  return isPlain ? `${value} ${describe(value)}` : describe(value);
}

function toTemplate(name: string, config: unknown): Node[] | Render {
  if (typeof config === 'function' || Array.isArray(config)) return config as Node[] | Render;
  const { nodeType, childNodes, element, _$litType$ } = Object(config) as Config;
  if (_$litType$) return () => config;
  // A server has no nodes, and leaves a component with markup to the browser.
  if (typeof document === 'undefined') return [];
  if (typeof config === 'string') return [...parseTemplate(config).childNodes];
  if (nodeType === Node.DOCUMENT_FRAGMENT_NODE) return [...(childNodes as NodeList)];
  let source = element;
  if (nodeType === Node.ELEMENT_NODE) source = config;
  else if (typeof element === 'string') source = authoredById(document, element);
  if ((source as Node | undefined)?.nodeType === Node.ELEMENT_NODE) {
    return templateNodesOf(source as Element).map((node) => copyAsWritten(node));
  }
  if (typeof element === 'string') throw componentError(name, `Cannot find element with ID ${element}`);
  throw componentError(
    name,
    element ? `Unknown element type: ${quote(element)}` : `Unknown template value: ${quote(config)}`,
  );
}

function isConstructor(candidate: unknown): candidate is new (...args: unknown[]) => unknown {
  try {
    return !!Reflect.construct(Object, [], candidate as never);
  } catch {
    return false;
  }
}

function toFactory(name: string, config: unknown): CreateViewModel {
  if (isConstructor(config)) return (params, info) => new config(params, info);
  if (typeof config === 'function') return config as CreateViewModel;
  const form = Object(config) as Config;
  if (typeof form.createViewModel === 'function') return form.createViewModel as CreateViewModel;
  if ('instance' in form) return () => form.instance;
  if ('viewModel' in form) return toFactory(name, form.viewModel);
  throw componentError(name, `Unknown viewModel value: ${quote(config)}`);
}

/** The loader that knows what `components.register` was given. */
export const defaultLoader = {
  getConfig(name: string, callback: (config: object | null) => void): void {
    callback(registrations.get(name) ?? null);
  },

  loadComponent(name: string, config: object, callback: (definition: ComponentDefinition) => void): void {
    fetchConfig(name, config, (loaded) => {
      if (isElementClass(loaded)) callback({ [DETAILS]: { config: {}, elementClass: loaded } });
      else {
        loadBases(
          name,
          readDefinition(name, loaded),
          (base, next) => fetchConfig(name, base, next),
          (whole) => assemble(name, whole, callback),
        );
      }
    });
  },

  loadTemplate(name: string, config: unknown, callback: (nodes: Node[]) => void): void {
    callback(toTemplate(name, config) as Node[]);
  },

  loadViewModel(name: string, config: unknown, callback: (create: CreateViewModel) => void): void {
    callback(toFactory(name, config));
  },
};
