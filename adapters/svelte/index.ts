export { asStore } from './as-store.js';
export type { TagProps } from './template-types.js';
