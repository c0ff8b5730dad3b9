// What the code from `knockon generate` imports. Published libraries depend on it, so it only ever grows.
// One value exported by name here would make esbuild put all of these in an application's first chunk.
export * from './cell-views.js';
export * from './cell.js';
export * from './control-directive.js';
export * from './element-directive.js';
export type { Bindable, Changed, Fired } from './template-types.js';
