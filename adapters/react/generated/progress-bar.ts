// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, type WrapperProps } from '../runtime.js';
import { ProgressBar as ProgressBarElement } from '../../../elements/progress-bar/progress-bar.js';

/** `<progress-bar>`. Shows how far a task has come, or that it is under way. */
export const ProgressBar = /* @__PURE__ */ wrap({
  tagName: 'progress-bar',
  elementClass: ProgressBarElement,
  displayName: 'ProgressBar',
  events: {},
}) as (
  props: WrapperProps<
    ProgressBarElement,
    'value' | 'max' | 'indeterminate' | 'label' | 'showValue'
      | 'valueText' | 'ariaLabel' | 'progressLabel',
    object
  >,
) => ReactElement;
