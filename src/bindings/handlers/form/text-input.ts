import { unwrap } from '../../../signals/checks.js';
import { detached } from '../../../signals/context.js';
import { nodeEffect } from '../../apply/node-effect.js';
import type { BindingHandler } from '../../core/handler.js';
import { isCustom } from '../../dom/custom-elements.js';
import { listen } from '../../dom/listen.js';
import { followProperty, whenUpgraded, type Field } from './custom-field.js';
import { writeValueToProperty } from './write-value.js';

export const textInput: BindingHandler<unknown, Field> = {
  init(field, valueAccessor, allBindings) {
    whenUpgraded(field, () => {
      /** What the field held when it last agreed with the model. One edit fires several events. */
      let agreed = field.value;
      const save = (): void => {
        if (field.value === agreed) return;
        agreed = field.value;
        writeValueToProperty(valueAccessor(), allBindings, 'textInput', agreed);
      };
      // Some form fillers fire no `input`.
      for (const type of ['input', 'change', 'blur']) listen(field, type, save);

      nodeEffect(field, () => {
        const model = unwrap(valueAccessor()) as string | number | null | undefined;
        const value = isCustom(field) ? model : String(model ?? '');
        detached(() => {
          agreed = value;
          // Writing what the field already holds could move the caret.
          if (field.value !== value) field.value = value;
          agreed = field.value;
        });
      });
      followProperty(field, 'value', save);
    });
  },
};

export const textinput: BindingHandler = {
  preprocess: (value, _key, addBinding) => addBinding('textInput', String(value)),
};
