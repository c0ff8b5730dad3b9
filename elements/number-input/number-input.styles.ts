import { css } from 'lit';

export const styles = css`
  #control {
    font-variant-numeric: tabular-nums;
  }

  /* A bare number has no direction marks to keep its minus sign in place. */
  #control:focus:dir(rtl) {
    direction: ltr;
    text-align: right;
  }

  .box button {
    margin-inline: 0 -0.25em;
    touch-action: manipulation;
  }

  .box button:disabled {
    background: none;
    opacity: 0.4;
    cursor: inherit;

    @media (forced-colors: active) {
      color: GrayText;
      opacity: 1;
    }
  }
`;
