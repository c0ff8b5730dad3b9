export { bindingTemplate } from './markup/binding-template.js';
export { components } from './components.js';
export type { Components } from './create-components.js';
export type {
  ComponentConfig,
  ComponentInfo,
  ControlState,
  Mixin,
  PropSignals,
} from './definition/config.js';
export type { ComponentDefinition } from './definition/definition.js';
export type { ComponentLoader } from './loading/loader.js';
export type { ComponentOutlet } from './outlet.js';
export { whenReady } from './lifecycle/when-ready.js';
