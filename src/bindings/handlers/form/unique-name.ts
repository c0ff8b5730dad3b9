import type { BindingHandler } from '../../core/handler.js';
import { isCustom } from '../../dom/custom-elements.js';
import { whenUpgraded, type Field } from './custom-field.js';

let count = 0;

export function giveUniqueName(field: Field): void {
  count++;
  const name = `ko_unique_${count}`;
  // A form knows a custom element by its attribute, which the property need not reflect.
  if (isCustom(field)) field.setAttribute('name', name);
  whenUpgraded(field, () => Reflect.set(field, 'name', name));
}

export const uniqueName: BindingHandler<unknown, Field> = {
  init(field, valueAccessor) {
    if (valueAccessor()) giveUniqueName(field);
  },
};
