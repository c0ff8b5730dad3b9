export { compilerOptions } from './compiler-options.js';
export { modelProps } from './model-props.js';
export type { TagProps } from './generated/template-types.js';
export { useObservable } from './use-observable.js';
