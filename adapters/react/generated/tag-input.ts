// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, type WrapperProps } from '../runtime.js';
import { TagInput as TagInputElement } from '../../../elements/tag-input/tag-input.js';

/** `<tag-input>`. A list of names that the user adds to by typing, and removes from. */
export const TagInput = /* @__PURE__ */ wrap({
  tagName: 'tag-input',
  elementClass: TagInputElement,
  displayName: 'TagInput',
  events: {
    onAdd: 'add',
    onRemove: 'remove',
    onChange: 'input',
    onCommit: 'change',
  },
}) as (
  props: WrapperProps<
    TagInputElement,
    'value' | 'placeholder' | 'removeLabel' | 'addedLabel'
      | 'removedLabel' | 'duplicateLabel' | 'tagBlankLabel'
      | 'tagRequiredLabel' | 'label' | 'hint' | 'type' | 'defaultValue'
      | 'name' | 'disabled' | 'readonly' | 'required' | 'autocomplete'
      | 'error' | 'readOnly',
    {
      onAdd: CustomEvent<{ name: string }>;
      onRemove: CustomEvent<{ name: string }>;
      onChange: Event;
      onInput: Event;
      onCommit: Event;
    }
  >,
) => ReactElement;
