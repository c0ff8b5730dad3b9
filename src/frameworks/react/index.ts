export type { TagProps } from './jsx.js';
export { useObservable } from './use-observable.js';
export * from './wrappers.js';
