// Generated from custom-elements.json by `npm run manifest`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { DateInput as DateInputElement } from '../../../elements/date-input/date-input.js';
import type { WrapperProps } from '../props.js';
import { wrap } from '../wrap.js';

/** `<date-input>`. A field for a calendar day, with the browser's own picker. Its value is ISO text, which no time zone can shift. */
export const DateInput = /* @__PURE__ */ wrap({
  tagName: 'date-input',
  elementClass: DateInputElement,
  displayName: 'DateInput',
  events: { onChange: 'input', onCommit: 'change' },
}) as (
  props: WrapperProps<
    DateInputElement,
    | 'value'
    | 'min'
    | 'max'
    | 'dateYearLabel'
    | 'dateUnreadableLabel'
    | 'valueAsDate'
    | 'valueAsNumber'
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
