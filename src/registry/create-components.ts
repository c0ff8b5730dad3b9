import { componentError } from '../bindings/core/fault-messages.js';
import { hooks, installComponents } from '../bindings/core/hooks.js';
import { DEV_MODE } from '../signals/dev-mode.js';
import { checkLoadable, checkOptions, readDefinition } from './definition/check-config.js';
import { isElementClass, type ComponentConfig } from './definition/config.js';
import type { ComponentDefinition } from './definition/definition.js';
import { baseOf, featuresOf, selfNamed, type Features } from './definition/features.js';
import { warnOfMisspellings } from './definition/misspellings.js';
import type { TypedConfig } from './definition/typed-config.js';
import { autoStart } from './lifecycle/auto-start.js';
import { isHotUpdate, replaceRunning } from './lifecycle/hot-update.js';
import { Mount } from './lifecycle/mount.js';
import { offerToOtherCopies, starterFor } from './lifecycle/other-copies.js';
import { defaultLoader } from './loading/default-loader.js';
import { mergeRegistered } from './loading/inheritance.js';
import type { ComponentLoader } from './loading/loader.js';
import { chain, clearCachedDefinition, loadDefinition } from './loading/loading.js';
import { registrations } from './loading/registrations.js';
import { attributeParams } from './params/attribute-expressions.js';
import { placeholder } from './tags/construct.js';
import { keepRequestsIn } from './tags/context-requests.js';
import { hostClassFor, standIn } from './tags/host.js';
import type { TagListener } from './tags/tag.js';
import {
  checkAvailable,
  implementTag,
  isLoadedAgain,
  isNativeName,
  keepsFirstDefinition,
  releaseTag,
} from './tags/tags.js';

type NameForNode = (node: Element) => string | null | undefined;
type Config = ComponentConfig | CustomElementConstructor;
export type Register = (name: string, config: Config) => void;

/** It goes by the name of the class, because each window has its own. */
function isUnknownElement(node: Element): boolean {
  return Object.prototype.toString.call(node) === '[object HTMLUnknownElement]';
}

/** A tag that HTML knows never stands for a component, whatever is registered. */
let nameForNode: NameForNode = (node) => {
  const name = node.localName?.toLowerCase();
  const isRegistered = hooks.replaced?.isRegistered;
  const isKnown = isRegistered ? isRegistered(name) : registrations.has(name);
  return isKnown && (name.includes('-') || isUnknownElement(node)) ? name : undefined;
};

let defineOutlet: (() => void) | undefined;

/** Defines `<component-outlet>`. That is a side effect, so it waits until `components` is used. */
export function useComponents(): void {
  if (typeof customElements !== 'undefined') defineOutlet?.();
}

/** For each component that has no class yet, what is known of it from the keys beside `load` or `extends`. */
const earlyFeatures = /* @__PURE__ */ new Map<string, Features | null>();

const listener: TagListener = {
  connected(element) {
    const features = earlyFeatures.get(element.localName);
    if (features && element instanceof placeholder()) standIn(element, features);
    autoStart.connected(element);
  },
  disconnected: (element) => autoStart.disconnected(element),
};

/** Registers a definition that may be for any loader: what is wrong with it shows when it is loaded. */
export function registerUnchecked(name: string, config: Config): void {
  if (typeof name !== 'string' || !name)
    throw new TypeError('components.register: the name must be a string.');
  if (!config)
    throw new Error(`Invalid configuration for ${name}: expected a definition or an element class.`);
  if (registrations.has(name) && isLoadedAgain(name, config)) return;
  if (registrations.has(name)) throw new Error(`Component ${name} is already registered`);
  useComponents();
  checkAvailable(name);
  const isNative = isNativeName(name);
  const isClass = isElementClass(config);
  if (isClass && !isNative)
    throw componentError(name, 'an element class needs a lower-case name with a hyphen.');
  const whole = isClass ? config : mergeRegistered(name, readDefinition(name, config));
  const implementation = baseOf(whole as ComponentConfig) ? undefined : hostClassFor(name, whole);

  registrations.set(name, config);
  earlyFeatures.set(name, implementation ? null : featuresOf(whole as ComponentConfig));
  if (!isNative || typeof customElements === 'undefined') return;
  try {
    implementTag(name, implementation, !!(whole as ComponentConfig).formAssociated, listener);
  } catch (error) {
    registrations.delete(name);
    throw error;
  }
  offerToOtherCopies(name);
}

export interface Components {
  /** Registers a component. A name with a hyphen becomes a custom element. */
  register(name: string, elementClass: CustomElementConstructor): void;
  // A definition that is declared as a `ComponentConfig` has nothing to infer from, and TypeScript would recurse
  // without end if it tried, so this overload takes it first.
  // In JavaScript, a `T` that is not inferred yet is `any`, which would match and leave `template` untyped.
  register<T>(
    name: string,
    definition: T &
      (unknown extends T ? never : keyof ComponentConfig extends keyof T ? ComponentConfig : never),
  ): void;
  register<
    const Declared = unknown,
    Base = unknown,
    Methods = unknown,
    Eager = unknown,
    Pure = unknown,
    const Mixins = unknown,
    const Parent extends string | object | undefined = undefined,
    const Emits = unknown,
    const Inject = unknown,
    Exposed extends string = never,
    IsControl extends boolean = false,
  >(
    name: string,
    definition: TypedConfig<
      Declared,
      Base,
      Methods,
      Eager,
      Pure,
      Mixins,
      Parent,
      Emits,
      Inject,
      Exposed,
      IsControl
    >,
  ): void;
  /** Registers a definition under its `name`. */
  register<T>(
    definition: T &
      (unknown extends T ? never : keyof ComponentConfig extends keyof T ? ComponentConfig : never),
  ): void;
  register<
    const Declared = unknown,
    Base = unknown,
    Methods = unknown,
    Eager = unknown,
    Pure = unknown,
    const Mixins = unknown,
    const Parent extends string | object | undefined = undefined,
    const Emits = unknown,
    const Inject = unknown,
    Exposed extends string = never,
    IsControl extends boolean = false,
  >(
    definition: { name: string } & TypedConfig<
      Declared,
      Base,
      Methods,
      Eager,
      Pure,
      Mixins,
      Parent,
      Emits,
      Inject,
      Exposed,
      IsControl
    >,
  ): void;
  /** Forgets a component, so that its name can be registered again. Instances that exist keep running. */
  unregister(name: string): void;
  isRegistered(name: string): boolean;
  /** Loads a definition. It is null if no loader knows the name. */
  get(name: string): Promise<ComponentDefinition | null>;
  get(name: string, callback: (definition: ComponentDefinition | null) => void): void;
  /** Makes the next use of a component ask the loaders again. */
  clearCachedDefinition(name: string): void;
  /** The loaders that are asked, in order. */
  loaders: ComponentLoader[];
  readonly defaultLoader: typeof defaultLoader;
  /** Says which component an element in bound markup stands for. It can be replaced. */
  getComponentNameForNode: NameForNode;
}

/** Judges a definition at once. Unlike Knockout it does not throw at a name that is taken. */
export function registerChecked(name: string, config: Config): void {
  if (config && keepsFirstDefinition(name, config)) return;
  if (config && !isElementClass(config)) {
    // Another loader may understand forms that the default one does not.
    const isOnlyLoader = chain.loaders.every((loader) => loader === defaultLoader);
    // The warnings come first, because a misspelt key is often the cause of the error.
    if (DEV_MODE && isOnlyLoader && typeof config === 'object') warnOfMisspellings(name, config, false);
    checkOptions(name, config);
    if (isOnlyLoader) checkLoadable(name, config);
  }
  registerUnchecked(name, config);
}

/** Reads the arguments of `register`, which may be only a definition that holds its name. */
function nameAndConfig(first: string | ComponentConfig, second: Config | undefined): [string, Config] {
  if (second !== undefined || !first || typeof first !== 'object') return [first as string, second as Config];
  if (typeof first.name !== 'string' || !first.name)
    throw new TypeError('components.register: a definition that is given alone needs a name.');
  selfNamed.add(first);
  return [first.name, first];
}

function unregister(name: string): void {
  registrations.delete(name);
  clearCachedDefinition(name);
  releaseTag(name);
}

/** Gives the registry its default loader, and the binding engine its components. Only the first call counts. */
function connectRegistry(): void {
  if (hooks.components) return;
  chain.loaders.push(defaultLoader);
  if (typeof document !== 'undefined') keepRequestsIn(document);
  installComponents({
    nameFor: (node) => Mount.at(node)?.orphanName ?? (starterFor(node) ? undefined : nameForNode(node)),
    starterFor,
    attributeParams,
    show: (node, name, params, outer) => (Mount.at(node) ?? new Mount(node)).show({ name, params, outer }),
  });
}

/** The API of the one registry. Every object made here has the same components and loaders. */
export function createComponents(register: Register, outlet: () => void): Components {
  defineOutlet ??= outlet;
  connectRegistry();
  return {
    register: ((first: string | ComponentConfig, second?: Config): void => {
      const [name, config] = nameAndConfig(first, second);
      if (DEV_MODE && isHotUpdate(name)) replaceRunning(name, () => register(name, config), unregister);
      else register(name, config);
    }) as Components['register'],

    unregister,

    isRegistered: (name) => registrations.has(name),

    get: ((name: string, callback?: (definition: ComponentDefinition | null) => void) =>
      callback
        ? loadDefinition(name, callback)
        : new Promise((resolve, reject) => loadDefinition(name, resolve, reject))) as Components['get'],

    clearCachedDefinition,

    get loaders(): ComponentLoader[] {
      useComponents();
      return chain.loaders;
    },
    set loaders(loaders) {
      chain.loaders = loaders;
    },

    defaultLoader,

    get getComponentNameForNode(): NameForNode {
      return nameForNode;
    },
    set getComponentNameForNode(replacement) {
      nameForNode = replacement;
    },
  };
}
