import { installNumeric } from './bindings/numeric-text.js';

export type { NumericOptions } from './model/numeric/format.js';
export type { Numeric } from './model/numeric/numeric.js';

installNumeric();
