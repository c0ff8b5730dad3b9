// Generated from custom-elements.json by `npm run manifest`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { TextInput as TextInputElement } from '../../../elements/text-input/text-input.js';
import type { WrapperProps } from '../props.js';
import { wrap } from '../wrap.js';

/** `<text-input>`. A text field of one line or several, with a label, a hint and an inline validation message. */
export const TextInput = /* @__PURE__ */ wrap({
  tagName: 'text-input',
  elementClass: TextInputElement,
  displayName: 'TextInput',
  events: { onSelect: 'select', onChange: 'input', onCommit: 'change' },
}) as (
  props: WrapperProps<
    TextInputElement,
    | 'value'
    | 'type'
    | 'multiline'
    | 'rows'
    | 'clearable'
    | 'clearLabel'
    | 'placeholder'
    | 'pattern'
    | 'minlength'
    | 'maxlength'
    | 'multiple'
    | 'minLength'
    | 'maxLength'
    | 'selectionStart'
    | 'selectionEnd'
    | 'selectionDirection'
    | 'label'
    | 'hint'
    | 'defaultValue'
    | 'name'
    | 'disabled'
    | 'readonly'
    | 'required'
    | 'autocomplete'
    | 'error'
    | 'readOnly',
    { onSelect: Event; onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;
