import { unwrap } from '../../../signals/checks.js';
import { detached } from '../../../signals/context.js';
import type { Accessor, BindingHandler } from '../../core/handler.js';
import { updateAs } from '../../core/shared-handlers.js';
import { isCustom, isReady } from '../../dom/custom-elements.js';
import type { Field } from './custom-field.js';

function setEnabled(field: Field, valueAccessor: Accessor): void {
  const disabled = !unwrap(valueAccessor());
  const ready = isReady(field);
  detached(() => {
    // A custom element may go by the attribute, by the property, or by both.
    if (isCustom(field)) field.toggleAttribute('disabled', disabled);
    if (ready && !!field.disabled !== disabled) field.disabled = disabled;
  });
}

export const enable: BindingHandler<unknown, Field> = { update: setEnabled };

export const disable: BindingHandler<unknown, Field> = {
  update: (field, valueAccessor) => updateAs('enable', setEnabled, field, () => !unwrap(valueAccessor())),
};
