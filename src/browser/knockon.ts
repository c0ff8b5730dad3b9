import '../../elements/define.js';
import '../numeric.js';

export * from '../editing.js';
export * from '../index.js';
export { mapping } from '../mapping.js';
export { postbox } from '../postbox.js';
export { resource } from '../resource.js';
export { applyBindingsWithValidation, validatedObservable, validation } from '../validation.js';
