import { bindingHandlers } from '../bindings/handlers/index.js';
import { installNumeric, numericText } from '../bindings/handlers/numeric-text.js';
import type { Postbox } from '../model/postbox/postbox.js';
import { installPostbox } from '../model/postbox/topic-methods.js';

export { dirtyFlag } from '../model/editing/dirty-flag.js';
export { draft } from '../model/editing/draft.js';
export { snapshot } from '../model/editing/snapshot.js';
export { resource } from '../model/resource/resource.js';
export { mapping } from './mapping.js';
// These keep the types of what is installed in the emitted declarations.
export type {} from '../model/numeric/numeric.js';
export type {} from '../model/postbox/topic-methods.js';

// Declared here, because a bundler passes over a module that only re-exports, and would install nothing.
export const postbox: Postbox = installPostbox();

installNumeric();
bindingHandlers.numericText = numericText;
