// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, type WrapperProps } from '../runtime.js';
import { CheckboxInput as CheckboxInputElement } from '../../../elements/checkbox-input/checkbox-input.js';

/** `<checkbox-input>`. A checkbox that can also show a mixed state. */
export const CheckboxInput = /* @__PURE__ */ wrap({
  tagName: 'checkbox-input',
  elementClass: CheckboxInputElement,
  displayName: 'CheckboxInput',
  events: { onChange: 'input', onCommit: 'change' },
}) as (
  props: WrapperProps<
    CheckboxInputElement,
    'indeterminate' | 'checked' | 'value' | 'toggleRequiredLabel'
      | 'defaultChecked' | 'label' | 'hint' | 'type' | 'defaultValue' | 'name'
      | 'disabled' | 'readonly' | 'required' | 'autocomplete' | 'error'
      | 'readOnly',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;
