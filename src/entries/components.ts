export { css, html, nothing, svg } from '../element/templates.js';
export { types } from '../element/types.js';
export type { Components } from '../registry/create-components.js';
export type {
  ComponentConfig,
  ComponentInfo,
  ControlState,
  Mixin,
  PropSignals,
} from '../registry/definition/config.js';
export type { ComponentDefinition } from '../registry/definition/definition.js';
export { components } from '../registry/lean-components.js';
export { whenReady } from '../registry/lifecycle/when-ready.js';
export type { ComponentLoader } from '../registry/loading/loader.js';
export type { ComponentOutlet } from '../registry/outlet.js';
export * from '../signals/index.js';
