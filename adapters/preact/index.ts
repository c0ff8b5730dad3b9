export type { TagProps } from './generated/index.js';
