import { css } from 'lit';

export const styles = css`
  textarea#control {
    padding: 0.5625em 0;
    resize: vertical;
  }

  .box textarea ~ button {
    align-self: start;
    margin-top: 0.5em;
  }

  :host([clearable]) ::-webkit-search-cancel-button {
    display: none;
  }
`;
