import { unwrap } from '../../../signals/checks.js';
import { detached } from '../../../signals/context.js';
import type { BindingHandler } from '../../core/handler.js';
import { isCustom, isReady } from '../../dom/custom-elements.js';
import type { Field } from './custom-field.js';

function setDisabled(field: Field, disabled: boolean): void {
  const ready = isReady(field);
  detached(() => {
    // A custom element may go by the attribute, by the property, or by both.
    if (isCustom(field)) field.toggleAttribute('disabled', disabled);
    if (ready && !!field.disabled !== disabled) field.disabled = disabled;
  });
}

export const enable: BindingHandler<unknown, Field> = {
  update: (field, valueAccessor) => setDisabled(field, !unwrap(valueAccessor())),
};

export const disable: BindingHandler<unknown, Field> = {
  update: (field, valueAccessor) => setDisabled(field, !!unwrap(valueAccessor())),
};
