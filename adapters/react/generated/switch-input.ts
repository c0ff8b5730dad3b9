// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, type WrapperProps } from '../runtime.js';
import { SwitchInput as SwitchInputElement } from '../../../elements/switch-input/switch-input.js';

/** `<switch-input>`. A switch that turns a setting on or off. */
export const SwitchInput = /* @__PURE__ */ wrap({
  tagName: 'switch-input',
  elementClass: SwitchInputElement,
  displayName: 'SwitchInput',
  events: { onChange: 'input', onCommit: 'change' },
}) as (
  props: WrapperProps<
    SwitchInputElement,
    'checked' | 'value' | 'toggleRequiredLabel' | 'defaultChecked'
      | 'label' | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled'
      | 'readonly' | 'required' | 'autocomplete' | 'error' | 'readOnly',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;
