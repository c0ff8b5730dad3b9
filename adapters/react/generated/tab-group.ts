// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, type WrapperProps } from '../runtime.js';
import { TabGroup as TabGroupElement } from '../../../elements/tab-group/tab-group.js';

/** `<tab-group>`. Tabs that show one of its children at a time. */
export const TabGroup = /* @__PURE__ */ wrap({
  tagName: 'tab-group',
  elementClass: TabGroupElement,
  displayName: 'TabGroup',
  events: { onChange: 'input', onCommit: 'change' },
}) as (
  props: WrapperProps<
    TabGroupElement,
    'label' | 'ariaLabel' | 'orientation' | 'activation' | 'value',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;
