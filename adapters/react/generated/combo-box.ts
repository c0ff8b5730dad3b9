// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, type WrapperProps } from '../runtime.js';
import { ComboBox as ComboBoxElement } from '../../../elements/combo-box/combo-box.js';

/** `<combo-box>`. A text field that narrows a list of options as the user types, or asks a `source` for them. */
export const ComboBox = /* @__PURE__ */ wrap({
  tagName: 'combo-box',
  elementClass: ComboBoxElement,
  displayName: 'ComboBox',
  events: { onError: 'error', onChange: 'input', onCommit: 'change' },
}) as (
  props: WrapperProps<
    ComboBoxElement,
    'source' | 'debounce' | 'allowCustom' | 'loadingLabel' | 'retryLabel'
      | 'noMatchesLabel' | 'matchCountLabel' | 'sourceFailedLabel'
      | 'unmatchedLabel' | 'pendingLabel' | 'groupField' | 'placeholder'
      | 'clearable' | 'clearLabel' | 'emptyLabel' | 'value' | 'options'
      | 'labelField' | 'valueField' | 'disabledField' | 'requiredLabel'
      | 'label' | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled'
      | 'readonly' | 'required' | 'autocomplete' | 'error' | 'readOnly',
    {
      onError: CustomEvent<{ error: unknown }>;
      onChange: Event;
      onInput: Event;
      onCommit: Event;
    }
  >,
) => ReactElement;
