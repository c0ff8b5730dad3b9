// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, type WrapperProps } from '../runtime.js';
import { ToastStack as ToastStackElement } from '../../../elements/toast-stack/toast-stack.js';

/** `<toast-stack>`. Short messages that appear in a corner, are announced, and go by themselves. */
export const ToastStack = /* @__PURE__ */ wrap({
  tagName: 'toast-stack',
  elementClass: ToastStackElement,
  displayName: 'ToastStack',
  events: {},
}) as (
  props: WrapperProps<
    ToastStackElement,
    'duration' | 'max' | 'placement' | 'notificationsLabel' | 'closeLabel'
      | 'successLabel' | 'infoLabel' | 'warningLabel' | 'dangerLabel',
    object
  >,
) => ReactElement;
