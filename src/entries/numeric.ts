import { installNumeric } from '../bindings/handlers/numeric-text.js';

export type { NumericOptions } from '../model/numeric/format.js';
export type { Numeric } from '../model/numeric/numeric.js';

installNumeric();
