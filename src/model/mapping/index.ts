import { fromJS, fromJSON } from './from-js.js';
import { defaultOptions, isMapped, resetDefaultOptions } from './settings.js';
import { toJS, toJSON, visitModel } from './to-js.js';
import { getType } from './values.js';

export { defaultOptions, fromJS, fromJSON, getType, isMapped, resetDefaultOptions, toJS, toJSON, visitModel };
export type {
  Converter,
  CreateOptions,
  Mapped,
  MappedArray,
  MappedRow,
  MappingOptions,
  OptionLists,
  PropertyOptions,
  RowStatus,
  UpdateOptions,
} from './types.js';

/** The same functions in one object, as `ko.mapping` has them. */
export const mapping = {
  defaultOptions,
  fromJS,
  fromJSON,
  getType,
  isMapped,
  resetDefaultOptions,
  toJS,
  toJSON,
  visitModel,
};
