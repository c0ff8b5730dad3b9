import { css } from 'lit';
import { muted } from '../shared/styles/tokens.js';

export const styles = css`
  #control {
    font-variant-numeric: tabular-nums;
  }

  :host(:state(blank)) #control:not(:focus) {
    color: ${muted};

    @media (forced-colors: active) {
      color: GrayText;
    }
  }

  ::-webkit-calendar-picker-indicator {
    cursor: pointer;
    opacity: 0.65;
  }

  ::-webkit-date-and-time-value {
    text-align: start;
  }
`;
