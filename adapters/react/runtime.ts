// What the code from `knockon generate` imports. Published libraries depend on it, so it only ever grows.
export type { BareProps, WrapperProps } from './props.js';
export { useCells } from './use-cells.js';
export { useFormAction } from './use-form-action.js';
export { wrap } from './wrap.js';
