// Generated from custom-elements.json by `npm run manifest`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { DropDown as DropDownElement } from '../../../elements/drop-down/drop-down.js';
import type { WrapperProps } from '../props.js';
import { wrap } from '../wrap.js';

/** `<drop-down>`. A button that opens a menu of actions. */
export const DropDown = /* @__PURE__ */ wrap({
  tagName: 'drop-down',
  elementClass: DropDownElement,
  displayName: 'DropDown',
  events: { onSelect: 'select', onOpen: 'open', onClose: 'close' },
}) as <Item = unknown>(
  props: WrapperProps<
    DropDownElement<Item>,
    'label' | 'items' | 'labelField' | 'valueField' | 'placement' | 'open' | 'disabled' | 'menuLabel',
    { onSelect: CustomEvent<{ value: unknown; item: unknown }>; onOpen: Event; onClose: Event }
  >,
) => ReactElement;
