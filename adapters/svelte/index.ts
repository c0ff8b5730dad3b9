export { asStore } from './as-store.js';
export type { TagProps } from './generated/index.js';
