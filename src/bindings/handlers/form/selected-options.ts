import { unwrap } from '../../../signals/checks.js';
import type { BindingHandler } from '../../core/handler.js';
import { bindSelection, expectSelect, selectedValues } from './select.js';
import { selectExtensions } from './select-extensions.js';
import { writeValueToProperty } from './write-value.js';

export const selectedOptions: BindingHandler<unknown, HTMLSelectElement> = {
  init(select, valueAccessor, allBindings) {
    expectSelect(select, 'selectedOptions');
    const save = (): void =>
      writeValueToProperty(valueAccessor(), allBindings, 'selectedOptions', selectedValues(select));
    const show = (): void => {
      const values = unwrap(valueAccessor()) as ArrayLike<unknown> | null | undefined;
      if (!values || typeof values.length !== 'number') return;
      const wanted = new Set(Array.from(values));
      const { scrollTop } = select;
      for (const option of select.options) {
        const selected = wanted.has(selectExtensions.readValue(option));
        if (option.selected !== selected) option.selected = selected;
      }
      select.scrollTop = scrollTop;
    };
    bindSelection(select, show, save, save);
  },

  // `init` does all the work. This exists because custom handlers that wrap this one call both.
  update: () => undefined,
};
