import { completeComponents } from '../registry/components.js';
import { registerUnchecked, type Components } from '../registry/create-components.js';
import type { ComponentConfig } from '../registry/definition/config.js';

export interface KoComponents extends Components {
  register: Components['register'] &
    /** A definition in a form that only a loader of your own understands. */
    ((name: string, definition: ComponentConfig | object) => void);
}

/**
 * `components`, but as in Knockout a name that is taken throws, and a definition is not judged until it is loaded: a
 * loader may yet be added.
 */
export const components = completeComponents(registerUnchecked) as KoComponents;
