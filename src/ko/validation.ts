import { bindingHandlers } from '../bindings/handlers/index.js';
import { validation as api } from '../bindings/validation/api.js';
import { applyBindingsWithValidation } from '../bindings/validation/apply-with-validation.js';
import { installValidation, validationHandlers } from '../bindings/validation/install.js';
import { validatedObservable } from '../model/validation/group.js';

// This keeps the types of the extenders in the emitted declarations.
export type {} from '../model/validation/types.js';

// Declared here, because a bundler passes over a module that only re-exports, and would install nothing.
export const validation: typeof api = api;

installValidation();
// Pages call these handlers from their own, and replace them.
Object.assign(bindingHandlers, validationHandlers);

export { applyBindingsWithValidation, validatedObservable };
