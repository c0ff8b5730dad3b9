export { registerTranslation, type Translation } from '../element/localize/translations.js';
export * from '../bindings/index.js';
export * from '../element/index.js';
export * from '../registry/index.js';
export * from '../signals/index.js';
