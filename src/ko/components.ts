import { createComponents, registerUnchecked, type Components } from '../registry/components.js';
import { checkOptions, dialect } from '../registry/definition/check-config.js';
import type { ComponentConfig } from '../registry/definition/config.js';
import { chain } from '../registry/loading/loading.js';
import { DEV_MODE } from '../signals/dev-mode.js';
import { warn } from '../signals/warn.js';

export interface KoComponents extends Components {
  register: Components['register'] &
    /** A definition in a form that only a loader of your own understands. */
    ((name: string, definition: ComponentConfig | object) => void);
}

/** `components`, but as in Knockout a definition is not judged until it is loaded: a loader may yet be added. */
export const components = createComponents(registerUnchecked) as KoComponents;

/** A definition is read at registration and at loading, and both have to get the one object that its class is for. */
const readings = new WeakMap<ComponentConfig, ComponentConfig>();

/** Knockout leaves keys such as `props` and `style` to the application, so a form that is not ours is passed over. */
dialect.read = (name, config): ComponentConfig => {
  let ours = config;
  for (const [key, value] of Object.entries(config)) {
    try {
      checkOptions(name, { [key]: value });
    } catch (error) {
      ours = { ...ours, [key]: undefined };
      // With no other loader to read it, it is likely to be a mistake.
      if (DEV_MODE && chain.loaders.length < 2) warn(name, `ignores its option "${key}".`, ` ${error}`);
    }
  }
  if (ours !== config && !readings.has(config)) readings.set(config, ours);
  return readings.get(config) ?? ours;
};
