import '../ssr/client.js';
import '../../elements/define.js';
import '../../src/entries/numeric.js';

export * from '../../src/entries/editing.js';
export * from '../../src/entries/index.js';
export { mapping } from '../../src/entries/mapping.js';
export { postbox } from '../../src/entries/postbox.js';
export { resource } from '../../src/entries/resource.js';
export {
  applyBindingsWithValidation,
  validatedObservable,
  validation,
} from '../../src/entries/validation.js';
