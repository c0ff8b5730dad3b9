export { bindingTemplate } from './binding-template.js';
export { components, type Components } from './components.js';
export type { ComponentConfig, ComponentInfo, Mixin, PropSignals } from './config.js';
export type { ComponentDefinition } from './definition.js';
export type { ComponentLoader } from './loader.js';
export type { ComponentOutlet } from './outlet.js';
export { whenReady } from './when-ready.js';
