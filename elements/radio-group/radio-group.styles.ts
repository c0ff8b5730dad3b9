import { css } from 'lit';
import { space } from '../shared/styles/tokens.js';

export const styles = css`
  [role='radiogroup'] {
    display: flex;
    flex-direction: column;
    gap: calc(${space} / 2) calc(${space} * 2.5);
  }

  [aria-orientation='horizontal'] {
    flex-flow: row wrap;
  }

  .mark {
    justify-self: center;
    width: 0.5em;
    height: 0.5em;
    border-radius: 50%;
    background: currentColor;
  }

  :not(:checked) + .mark {
    visibility: hidden;
  }
`;
