import { unwrap } from '../../../signals/checks.js';
import { detached } from '../../../signals/context.js';
import type { Accessor, BindingHandler } from '../../core/handler.js';
import { isReady } from '../../dom/custom-elements.js';
import type { Field } from './custom-field.js';

export function showCheckedValue(field: Field, valueAccessor: Accessor): void {
  const value = unwrap(valueAccessor());
  if (!isReady(field)) return;
  detached(() => {
    field.value = value;
  });
}

/** Sets what a form submits. `checked` reads the binding itself, so there the value keeps its type. */
export const checkedValue: BindingHandler<unknown, Field> = { update: showCheckedValue };
