// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, type WrapperProps } from '../runtime.js';
import { RangeInput as RangeInputElement } from '../../../elements/range-input/range-input.js';

/** `<range-input>`. A slider that picks a number from a range, and shows it. */
export const RangeInput = /* @__PURE__ */ wrap({
  tagName: 'range-input',
  elementClass: RangeInputElement,
  displayName: 'RangeInput',
  events: { onChange: 'input', onCommit: 'change' },
}) as (
  props: WrapperProps<
    RangeInputElement,
    'value' | 'min' | 'max' | 'step' | 'hideValue' | 'formatValue'
      | 'requiredLabel' | 'sliderRangeLabel' | 'valueAsNumber' | 'label'
      | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled' | 'readonly'
      | 'required' | 'autocomplete' | 'error' | 'readOnly',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;
