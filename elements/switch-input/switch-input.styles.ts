import { css } from 'lit';
import { duration, outline } from '../shared/styles/tokens.js';

export const styles = css`
  :host {
    --_width: 2.25em;
  }

  .mark {
    inset-inline-start: 0.2em;
    width: 0.85em;
    height: 0.85em;
    border-radius: 50%;
    background: currentColor;
    transition: inset-inline-start ${duration};
  }

  :checked + .mark {
    inset-inline-start: 1.2em;
  }

  input:not(:checked) + .mark {
    color: ${outline};

    @media (forced-colors: active) {
      color: CanvasText;
    }
  }

  @media (forced-colors: active) {
    input:disabled:not(:checked) + .mark {
      color: GrayText;
    }
  }
`;
