export type { TagProps } from './generated/jsx.js';
export { useObservable } from './use-observable.js';
export * from './generated/wrappers.js';
