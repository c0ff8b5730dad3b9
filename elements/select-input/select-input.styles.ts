import { css } from 'lit';
import { muted } from '../shared/styles/tokens.js';

export const styles = css`
  :host(:enabled:not([readonly])) .box {
    cursor: pointer;
  }

  #control {
    display: flex;
    align-items: center;
    user-select: none;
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
