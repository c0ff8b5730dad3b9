// What the code from `knockon generate` imports. Published libraries depend on it, so it only ever grows.
export { createCellSlots, type CellSlotsComponent } from './cell-slots.js';
export { createCompilerOptions, mergeCompilerOptions, type CompilerOptions } from './compiler-options.js';
export { modelProps } from './model-props.js';
export type { ListTag, Props, TableTag, Tag, TextTag, ToggleTag } from './props.js';
export { createServerProps, propertiesFrom, type ServerProps } from './server-props.js';
export { tagHooks } from './tag-hooks.js';
export type { ListInfo, TagInfo } from './tag-info.js';
