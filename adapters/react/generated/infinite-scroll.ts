// Generated from custom-elements.json by `npm run manifest`. Do not edit.
'use client';

import type { ReactElement } from 'react';
import { InfiniteScroll as InfiniteScrollElement } from '../../../elements/infinite-scroll/infinite-scroll.js';
import type { WrapperProps } from '../props.js';
import { useCells } from '../use-cells.js';
import { wrap } from '../wrap.js';

/** `<infinite-scroll>`. Loads content block by block as its end comes into view. */
export const InfiniteScroll = /* @__PURE__ */ wrap({
  tagName: 'infinite-scroll',
  elementClass: InfiniteScrollElement,
  displayName: 'InfiniteScroll',
  events: { onEnd: 'end', onError: 'error' },
  useExtension: useCells,
}) as <Item = unknown>(
  props: WrapperProps<
    InfiniteScrollElement<Item>,
    | 'load'
    | 'items'
    | 'renderItem'
    | 'distance'
    | 'manual'
    | 'loadingLabel'
    | 'loadMoreLabel'
    | 'loadMoreFailedLabel'
    | 'retryLabel'
    | 'endLabel'
    | 'emptyLabel',
    { onEnd: Event; onError: CustomEvent<{ error: unknown }> }
  >,
) => ReactElement;
