export { CellSlots } from './cell-slots.js';
export { compilerOptions } from './compiler-options.js';
export type { TagProps } from './generated/template-types.js';
export { modelProps } from './model-props.js';
export { propertiesFrom, serverProps } from './server-props.js';
export { tagHooks } from './tag-hooks.js';
export { useObservable } from './use-observable.js';
