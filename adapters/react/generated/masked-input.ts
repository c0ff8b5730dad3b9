// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, type WrapperProps } from '../runtime.js';
import { MaskedInput as MaskedInputElement } from '../../../elements/masked-input/masked-input.js';

/** `<masked-input>`. A text field that puts in the fixed characters of a pattern. Text that does not fit is kept, and is invalid. */
export const MaskedInput = /* @__PURE__ */ wrap({
  tagName: 'masked-input',
  elementClass: MaskedInputElement,
  displayName: 'MaskedInput',
  events: { onChange: 'input', onCommit: 'change' },
}) as (
  props: WrapperProps<
    MaskedInputElement,
    'mask' | 'value' | 'unmasked' | 'placeholder' | 'maskIncompleteLabel'
      | 'maskMismatchLabel' | 'label' | 'hint' | 'type' | 'defaultValue'
      | 'name' | 'disabled' | 'readonly' | 'required' | 'autocomplete'
      | 'error' | 'readOnly',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;
