import { css } from 'lit';

export const styles = css`
  #control {
    font-variant-numeric: tabular-nums;
  }

  /* Otherwise the groups of a phone number would show in reverse order. */
  #control:dir(rtl) {
    direction: ltr;
    text-align: right;
  }
`;
