// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, type WrapperProps } from '../runtime.js';
import { DateInput as DateInputElement } from '../../../elements/date-input/date-input.js';

/** `<date-input>`. A field for a calendar day, with the browser's own picker. Its value is ISO text, which no time zone can shift. */
export const DateInput = /* @__PURE__ */ wrap({
  tagName: 'date-input',
  elementClass: DateInputElement,
  displayName: 'DateInput',
  events: { onChange: 'input', onCommit: 'change' },
}) as (
  props: WrapperProps<
    DateInputElement,
    'value' | 'min' | 'max' | 'dateYearLabel' | 'dateUnreadableLabel'
      | 'valueAsDate' | 'valueAsNumber' | 'label' | 'hint' | 'type'
      | 'defaultValue' | 'name' | 'disabled' | 'readonly' | 'required'
      | 'autocomplete' | 'error' | 'readOnly',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;
