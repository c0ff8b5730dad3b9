// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, type WrapperProps } from '../runtime.js';
import { NumberInput as NumberInputElement } from '../../../elements/number-input/number-input.js';

/** `<number-input>`. A field for a number, an amount of money or a percentage, written as the user's locale writes it. */
export const NumberInput = /* @__PURE__ */ wrap({
  tagName: 'number-input',
  elementClass: NumberInputElement,
  displayName: 'NumberInput',
  events: { onChange: 'input', onCommit: 'change' },
}) as (
  props: WrapperProps<
    NumberInputElement,
    'value' | 'format' | 'currency' | 'precision' | 'min' | 'max' | 'step'
      | 'locale' | 'placeholder' | 'incrementLabel' | 'decrementLabel'
      | 'numberUnreadableLabel' | 'numberAmbiguousLabel'
      | 'numberCurrencyLabel' | 'numberDigitsLabel' | 'numberTooLowLabel'
      | 'numberTooHighLabel' | 'numberStepLabel' | 'valueAsNumber' | 'label'
      | 'hint' | 'type' | 'defaultValue' | 'name' | 'disabled' | 'readonly'
      | 'required' | 'autocomplete' | 'error' | 'readOnly',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;
