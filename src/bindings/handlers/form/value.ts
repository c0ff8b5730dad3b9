import { unwrap } from '../../../signals/checks.js';
import { detached } from '../../../signals/context.js';
import { later } from '../../../signals/errors.js';
import { nodeEffect } from '../../apply/node-effect.js';
import type { Accessor, AllBindings, BindingHandler } from '../../core/handler.js';
import { updateAs } from '../../core/shared-handlers.js';
import { isCustom } from '../../dom/custom-elements.js';
import { listen } from '../../dom/listen.js';
import { showCheckedValue } from './checked-value.js';
import { followProperty, whenUpgraded, type Field } from './custom-field.js';
import { bindSelection } from './select.js';
import { selectExtensions } from './select-extensions.js';
import { writeValueToProperty } from './write-value.js';

/** Keeps the value of `field` and that of the binding called `key` the same. */
export function bindValue(
  field: Field,
  valueAccessor: Accessor,
  allBindings: AllBindings,
  key: string,
): void {
  const isSelect = field.localName === 'select';
  const isFile = field.localName === 'input' && field.type === 'file';
  // A Knockon element's value is observable. Tracking it would make each edit run the effect and restore the
  // model's value.
  const read = (): unknown => detached(() => selectExtensions.readValue(field));
  const allowsUnset = (): boolean => !!allBindings.get('valueAllowUnset');
  /** What the field held at an `after…` event, until the edit that follows has been saved. */
  let beforeEdit: { value: unknown } | undefined;

  const save = (): void => {
    beforeEdit = undefined;
    writeValueToProperty(valueAccessor(), allBindings, key, read());
  };

  const show = (): void => {
    const value = unwrap(valueAccessor());
    const shown = read();
    if (isFile) {
      // Code can empty a file input, but not fill it.
      if (value == null || value === '') field.value = '';
      else detached(save);
    } else if (beforeEdit && value === beforeEdit.value) {
      // The model still has the value from before the edit. Showing it now would undo the edit.
      later(show);
    } else if (value !== shown || shown === undefined) {
      const allowUnset = isSelect && allowsUnset();
      detached(() => {
        selectExtensions.writeValue(field, value, allowUnset);
        if (isSelect && !allowUnset && value !== read()) save();
      });
    }
  };

  const saveSoon = (): void => {
    beforeEdit = { value: read() };
    later(save);
  };

  for (const name of new Set([allBindings.get('valueUpdate')].flat())) {
    if (!name || typeof name !== 'string') continue;
    if (name.startsWith('after')) listen(field, name.slice('after'.length), saveSoon);
    else if (name !== 'change') listen(field, name, save);
  }
  if (isSelect) {
    bindSelection(field, show, save, () => (allowsUnset() ? show() : save()));
    return;
  }
  listen(field, 'change', save);
  nodeEffect(field, show);
  followProperty(field, 'value', () => {
    if (read() !== unwrap(valueAccessor())) save();
  });
}

function isCheckable(field: Field, allBindings: AllBindings): boolean {
  if (isCustom(field)) return field.modelProperty === 'checked' || allBindings.has('checked');
  return field.localName === 'input' && (field.type === 'checkbox' || field.type === 'radio');
}

export const value: BindingHandler<unknown, Field> = {
  init(field, valueAccessor, allBindings) {
    whenUpgraded(field, () => {
      if (!isCheckable(field, allBindings)) bindValue(field, valueAccessor, allBindings, 'value');
      else nodeEffect(field, () => updateAs('checkedValue', showCheckedValue, field, valueAccessor));
    });
  },

  // `init` does all the work. This exists because custom handlers that wrap this one call both.
  update: () => undefined,
};
