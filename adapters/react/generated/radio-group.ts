// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, type WrapperProps } from '../runtime.js';
import { RadioGroup as RadioGroupElement } from '../../../elements/radio-group/radio-group.js';

/** `<radio-group>`. A choice of one from a few options that are all on show, given as `<option>` children or as `options`. */
export const RadioGroup = /* @__PURE__ */ wrap({
  tagName: 'radio-group',
  elementClass: RadioGroupElement,
  displayName: 'RadioGroup',
  events: { onChange: 'input', onCommit: 'change' },
}) as (
  props: WrapperProps<
    RadioGroupElement,
    'orientation' | 'value' | 'options' | 'labelField' | 'valueField'
      | 'disabledField' | 'requiredLabel' | 'label' | 'hint' | 'type'
      | 'defaultValue' | 'name' | 'disabled' | 'readonly' | 'required'
      | 'autocomplete' | 'error' | 'readOnly',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;
