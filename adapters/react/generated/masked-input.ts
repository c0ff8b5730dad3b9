// Generated from custom-elements.json by `npm run manifest`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { MaskedInput as MaskedInputElement } from '../../../elements/masked-input/masked-input.js';
import type { WrapperProps } from '../props.js';
import { wrap } from '../wrap.js';

/** `<masked-input>`. A text field that puts in the fixed characters of a pattern. Text that does not fit is kept, and is invalid. */
export const MaskedInput = /* @__PURE__ */ wrap({
  tagName: 'masked-input',
  elementClass: MaskedInputElement,
  displayName: 'MaskedInput',
  events: { onChange: 'input', onCommit: 'change' },
}) as (
  props: WrapperProps<
    MaskedInputElement,
    | 'mask'
    | 'value'
    | 'unmasked'
    | 'placeholder'
    | 'maskIncompleteLabel'
    | 'maskMismatchLabel'
    | 'label'
    | 'hint'
    | 'type'
    | 'defaultValue'
    | 'name'
    | 'disabled'
    | 'readonly'
    | 'required'
    | 'autocomplete'
    | 'error'
    | 'readOnly',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;
