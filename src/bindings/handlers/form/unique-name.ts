import type { BindingHandler } from '../../core/handler.js';
import type { Field } from './custom-field.js';

let count = 0;

export function giveUniqueName(field: Element): void {
  count++;
  field.setAttribute('name', `ko_unique_${count}`);
}

export const uniqueName: BindingHandler<unknown, Field> = {
  init(field, valueAccessor) {
    if (valueAccessor()) giveUniqueName(field);
  },
};
