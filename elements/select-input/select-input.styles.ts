import { css } from 'lit';
import { muted, space } from '../shared/styles/tokens.js';

export const styles = css`
  :host(:enabled:not([readonly])) .box {
    cursor: pointer;
  }

  #control {
    display: grid;
    /* With a minimum of 0, the select can be narrower than its options. */
    grid-template-columns: minmax(0, 1fr);
    align-items: center;
    user-select: none;
  }

  #control > * {
    grid-area: 1 / 1;
  }

  /* The widest labels, one on each line and unseen, give the select its width. Its value and message do not. */
  .sizer {
    height: 0;
    overflow: hidden;
    visibility: hidden;
    white-space: pre;
  }

  .sizer::before {
    content: attr(data-lines);
    display: block;
    /* The list is as wide as the box, and needs this much more for its check mark. */
    padding-inline-end: 0.5em;
  }

  /* Keeps the room that the clear button will take. */
  .before-button::before {
    padding-inline-end: calc(1.5rem + ${space});
  }

  [part='value'],
  #error {
    contain: inline-size;
  }

  [part='value'] {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .placeholder {
    color: ${muted};

    @media (forced-colors: active) {
      color: GrayText;
    }
  }
`;
