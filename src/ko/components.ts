import { components as base, registerUnchecked, type Components } from '../registry/components.js';
import type { ComponentConfig } from '../registry/config.js';

export interface KoComponents extends Components {
  register: Components['register'] &
    /** A definition in a form that only a loader of your own understands. */
    ((name: string, definition: ComponentConfig | object) => void);
}

/** `components`, but as in Knockout a definition is not judged until it is loaded: a loader may yet be added. */
export const components = { register: registerUnchecked } as KoComponents;

// Passed through both ways, so that replacing `loaders` or `getComponentNameForNode` here has its effect.
for (const key of Object.keys(base)) {
  if (key in components) continue;
  Object.defineProperty(components, key, {
    get: () => Reflect.get(base, key),
    set: (value) => Reflect.set(base, key, value),
    enumerable: true,
    configurable: true,
  });
}
