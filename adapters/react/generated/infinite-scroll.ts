// Generated from the manifest by `knockon generate`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { wrap, useCells, type WrapperProps } from '../runtime.js';
import { InfiniteScroll as InfiniteScrollElement } from '../../../elements/infinite-scroll/infinite-scroll.js';

/** `<infinite-scroll>`. Loads content block by block as its end comes into view. */
export const InfiniteScroll = /* @__PURE__ */ wrap({
  tagName: 'infinite-scroll',
  elementClass: InfiniteScrollElement,
  displayName: 'InfiniteScroll',
  events: { onError: 'error', onEnd: 'end' },
  useExtension: useCells,
}) as <Item = unknown>(
  props: WrapperProps<
    InfiniteScrollElement<Item>,
    'load' | 'items' | 'renderItem' | 'distance' | 'manual'
      | 'loadingLabel' | 'loadMoreLabel' | 'loadMoreFailedLabel'
      | 'retryLabel' | 'endLabel' | 'emptyLabel',
    { onError: CustomEvent<{ error: unknown }>; onEnd: Event }
  >,
) => ReactElement;
