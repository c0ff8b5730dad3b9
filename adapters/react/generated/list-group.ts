// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, useCells, type WrapperProps } from '../runtime.js';
import { ListGroup as ListGroupElement } from '../../../elements/list-group/list-group.js';

/** `<list-group>`. A list of items with labels, badges and types, from which the user may select. */
export const ListGroup = /* @__PURE__ */ wrap({
  tagName: 'list-group',
  elementClass: ListGroupElement,
  displayName: 'ListGroup',
  events: { onChange: 'input', onCommit: 'change' },
  useExtension: useCells,
}) as <Item = unknown>(
  props: WrapperProps<
    ListGroupElement<Item>,
    'items' | 'labelField' | 'badgeField' | 'typeField' | 'renderItem'
      | 'selection' | 'virtual' | 'label' | 'emptyLabel' | 'optionsLabel'
      | 'successLabel' | 'infoLabel' | 'warningLabel' | 'dangerLabel'
      | 'value',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;
