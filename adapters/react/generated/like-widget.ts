// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, type WrapperProps } from '../runtime.js';
import { LikeWidget as LikeWidgetElement } from '../../../elements/like-widget/like-widget.js';

/** `<like-widget>`. A like and a dislike button, of which at most one is pressed; or a like button alone. */
export const LikeWidget = /* @__PURE__ */ wrap({
  tagName: 'like-widget',
  elementClass: LikeWidgetElement,
  displayName: 'LikeWidget',
  events: { onChange: 'input', onCommit: 'change' },
}) as (
  props: WrapperProps<
    LikeWidgetElement,
    'value' | 'mode' | 'checked' | 'likes' | 'dislikes' | 'likeLabel'
      | 'dislikeLabel' | 'requiredLabel' | 'type' | 'name' | 'disabled'
      | 'readonly' | 'required' | 'autocomplete' | 'error' | 'readOnly',
    { onChange: Event; onInput: Event; onCommit: Event }
  >,
) => ReactElement;
