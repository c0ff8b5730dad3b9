import { bindingHandlers } from '../bindings/handlers/index.js';
import { validation as api } from '../bindings/validation/api.js';
import { applyBindingsWithValidation } from '../bindings/validation/apply-with-validation.js';
import { installValidation, validationHandlers } from '../bindings/validation/install.js';
import { readableFlags } from '../model/numeric/fields.js';
import { passParamsThrough } from '../model/validation/check.js';
import { validatedObservable } from '../model/validation/group.js';
import { unwrap } from '../signals/checks.js';

// This keeps the types of the extenders in the emitted declarations.
export type {} from '../model/validation/types.js';

// Declared here, because a bundler passes over a module that only re-exports, and would install nothing.
export const validation: typeof api = api;

installValidation();
// Pages call these handlers from their own, and replace them.
Object.assign(bindingHandlers, validationHandlers);
// The plugin unwraps a parameter. It has no `isReadable`, which rules written for Knockon call.
passParamsThrough((params) => (readableFlags.has(params as object) ? params : unwrap(params)));

export { applyBindingsWithValidation, validatedObservable };
