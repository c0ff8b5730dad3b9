// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, type WrapperProps } from '../runtime.js';
import { DropDown as DropDownElement } from '../../../elements/drop-down/drop-down.js';

/** `<drop-down>`. A button that opens a menu of actions. */
export const DropDown = /* @__PURE__ */ wrap({
  tagName: 'drop-down',
  elementClass: DropDownElement,
  displayName: 'DropDown',
  events: { onOpen: 'open', onClose: 'close', onSelect: 'select' },
}) as <Item = unknown>(
  props: WrapperProps<
    DropDownElement<Item>,
    'label' | 'items' | 'labelField' | 'valueField' | 'placement' | 'open'
      | 'disabled' | 'menuLabel',
    {
      onOpen: Event;
      onClose: Event;
      onSelect: CustomEvent<{ value: unknown, item: unknown }>;
    }
  >,
) => ReactElement;
