// One value exported by name here would make esbuild put the tags of every lazy route in the first chunk.
export type { CellContext } from './cell-outlet.js';
export * from './cell.js';
export * from './forms.js';
export * from './generated/index.js';
export * from './signals.js';
