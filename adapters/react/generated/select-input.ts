// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, type WrapperProps } from '../runtime.js';
import { SelectInput as SelectInputElement } from '../../../elements/select-input/select-input.js';

/** `<select-input>`. A choice of one or several from a list, given as `<option>` children or as `options`. */
export const SelectInput = /* @__PURE__ */ wrap({
  tagName: 'select-input',
  elementClass: SelectInputElement,
  displayName: 'SelectInput',
  events: { onChange: 'input', onCommit: 'change' },
}) as (
  props: WrapperProps<
    SelectInputElement,
    'multiple' | 'selectedIndex' | 'groupField' | 'placeholder'
      | 'clearable' | 'clearLabel' | 'emptyLabel' | 'value' | 'options'
      | 'labelField' | 'valueField' | 'disabledField' | 'requiredLabel'
      | 'label' | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled'
      | 'readonly' | 'required' | 'autocomplete' | 'error' | 'readOnly',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;
