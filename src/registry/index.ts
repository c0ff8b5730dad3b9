export { components, type Components } from './components.js';
export type { ComponentConfig, ComponentInfo, Mixin, PropSignals } from './config.js';
export type { ComponentDefinition } from './definition.js';
export type { ComponentLoader } from './loader.js';
