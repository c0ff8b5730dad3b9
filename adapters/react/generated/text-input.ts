// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, type WrapperProps } from '../runtime.js';
import { TextInput as TextInputElement } from '../../../elements/text-input/text-input.js';

/** `<text-input>`. A text field of one line or several, with a label, a hint and an inline validation message. */
export const TextInput = /* @__PURE__ */ wrap({
  tagName: 'text-input',
  elementClass: TextInputElement,
  displayName: 'TextInput',
  events: { onChange: 'input', onCommit: 'change', onSelect: 'select' },
}) as (
  props: WrapperProps<
    TextInputElement,
    'value' | 'type' | 'multiline' | 'rows' | 'clearable' | 'clearLabel'
      | 'placeholder' | 'pattern' | 'minlength' | 'maxlength' | 'multiple'
      | 'minLength' | 'maxLength' | 'selectionStart' | 'selectionEnd'
      | 'selectionDirection' | 'label' | 'hint' | 'defaultValue' | 'name'
      | 'disabled' | 'readonly' | 'required' | 'autocomplete' | 'error'
      | 'readOnly',
    { onChange: Event; onInput: Event; onCommit: Event; onSelect: Event }
  >,
) => ReactElement;
