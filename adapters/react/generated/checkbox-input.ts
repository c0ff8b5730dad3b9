// Generated from custom-elements.json by `npm run manifest`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { CheckboxInput as CheckboxInputElement } from '../../../elements/checkbox-input/checkbox-input.js';
import type { WrapperProps } from '../props.js';
import { wrap } from '../wrap.js';

/** `<checkbox-input>`. A checkbox that can also show a mixed state. */
export const CheckboxInput = /* @__PURE__ */ wrap({
  tagName: 'checkbox-input',
  elementClass: CheckboxInputElement,
  displayName: 'CheckboxInput',
  events: { onChange: 'input', onCommit: 'change' },
}) as (
  props: WrapperProps<
    CheckboxInputElement,
    | 'indeterminate'
    | 'checked'
    | 'value'
    | 'toggleRequiredLabel'
    | 'defaultChecked'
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
