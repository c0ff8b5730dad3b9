import type { ReactNode } from 'react';
import type { Props } from './split-props.js';

/** A hook for what only some wrappers do, so that a bundle without them does not hold it. */
export type Extension = (props: Props) => {
  /** In place of those that it was given. */
  props: Props;
  /** Goes after the element's children. */
  child: ReactNode;
  /** Called in each commit, once the element has its props. */
  committed(element: HTMLElement): void;
};
