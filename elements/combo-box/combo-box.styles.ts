import { css } from 'lit';
import { accent } from '../shared/styles/tokens.js';

export const styles = css`
  .box {
    position: relative;
  }

  #control {
    text-overflow: ellipsis;
  }

  [part='retry'] {
    flex: none;
    padding: 0.125em 0.25em;
    border: 0;
    background: none;
    color: ${accent};
    font: inherit;
    font-weight: 600;
    cursor: pointer;
  }
`;
