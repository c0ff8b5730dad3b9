// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, useFormAction, type WrapperProps } from '../runtime.js';
import { LoadingButton as LoadingButtonElement } from '../../../elements/loading-button/loading-button.js';

/** `<loading-button>`. A button that runs an action, and shows that it is busy until the action ends. */
export const LoadingButton = /* @__PURE__ */ wrap({
  tagName: 'loading-button',
  elementClass: LoadingButtonElement,
  displayName: 'LoadingButton',
  events: { onFail: 'fail' },
  useExtension: useFormAction,
}) as (
  props: WrapperProps<
    LoadingButtonElement,
    'action' | 'onDone' | 'loading' | 'loadingLabel' | 'disabled'
      | 'variant' | 'size' | 'type' | 'name' | 'value' | 'command'
      | 'commandForElement' | 'popoverTargetElement' | 'popoverTargetAction'
      | 'ariaLabel' | 'formAction' | 'formEnctype' | 'formMethod'
      | 'formNoValidate' | 'formTarget',
    { onFail: CustomEvent<unknown> }
  >,
) => ReactElement;
