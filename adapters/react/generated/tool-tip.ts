// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, type WrapperProps } from '../runtime.js';
import { ToolTip as ToolTipElement } from '../../../elements/tool-tip/tool-tip.js';

/** `<tool-tip>`. A short description of its trigger, shown on hover and on keyboard focus. */
export const ToolTip = /* @__PURE__ */ wrap({
  tagName: 'tool-tip',
  elementClass: ToolTipElement,
  displayName: 'ToolTip',
  events: { onOpen: 'open', onClose: 'close' },
}) as (
  props: WrapperProps<
    ToolTipElement,
    'text' | 'content' | 'for' | 'placement' | 'delay' | 'open'
      | 'disabled',
    { onOpen: Event; onClose: Event }
  >,
) => ReactElement;
