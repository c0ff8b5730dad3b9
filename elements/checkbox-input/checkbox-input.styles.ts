import { css } from 'lit';
import { accent, muted, radius } from '../shared/styles/tokens.js';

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

/** HTML cannot spell the mixed state of a native checkbox, so a server's is drawn by these rules. */
export const MIXED_WITHOUT_SCRIPT = `
  #control { border-color: transparent; background: ${accent.cssText}; }
  :host([readonly]) #control { background: ${muted.cssText}; }
  #control + .mark { visibility: inherit; }`;
