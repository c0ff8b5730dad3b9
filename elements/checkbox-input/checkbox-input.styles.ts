import { css } from 'lit';
import { radius } from '../shared/styles/tokens.js';

export const styles = css`
  input {
    border-radius: min(${radius} * 0.6, 0.35em);
  }

  .mark {
    width: 1.25em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  input:not(:checked, :indeterminate) + .mark {
    visibility: hidden;
  }
`;
