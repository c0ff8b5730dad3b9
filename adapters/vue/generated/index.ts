// Generated from the manifest by `knockon generate`. Do not edit.
import {
  type CompilerOptions,
  createCompilerOptions,
  type CellSlotsComponent,
  createCellSlots,
  type ServerProps,
  createServerProps,
} from '../runtime.js';
import { LISTS, TAGS } from './tags.js';

export type { TagProps } from './types.js';
// Compiled templates import their helpers from here, since an application need not depend on Knockon itself.
export { mergeCompilerOptions, modelProps, propertiesFrom, tagHooks } from '../runtime.js';

/** Options for Vue's template compiler. They tell it these tags, and make `v-model` and `v-slot` work on them. */
export const compilerOptions: CompilerOptions = /* @__PURE__ */ createCompilerOptions({ module: 'knockon/vue', tags: TAGS, lists: LISTS });

/** As the child of a list or a table, draws its cells with the slots that it is given. */
export const CellSlots: CellSlotsComponent = /* @__PURE__ */ createCellSlots(LISTS);

/** The attributes that a tag is to have in a server's HTML. A template that is compiled for a server calls this. */
export const serverProps: ServerProps = /* @__PURE__ */ createServerProps(TAGS);
