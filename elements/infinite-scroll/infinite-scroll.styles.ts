import { css } from 'lit';
import { forcedColorsError } from '../shared/styles/error.styles.js';
import {
  border,
  controlHeight,
  danger,
  muted,
  outline,
  radius,
  space,
  subtle,
  surface,
  text,
} from '../shared/styles/tokens.js';

export const styles = css`
  :host {
    display: block;
  }

  [part='item'] {
    padding: calc(${space} * 1.5) calc(${space} * 1.75);
    border-block-end: 1px solid ${border};
    overflow-wrap: anywhere;
  }

  [part='footer'] {
    display: flex;
    flex-wrap: wrap;
    grid-column: 1 / -1;
    align-items: center;
    justify-content: center;
    gap: ${space} calc(${space} * 1.5);
    min-block-size: calc(${controlHeight} + ${space} * 3);
    padding: calc(${space} * 1.5);
    /* If scrolling were anchored to the footer, the view would follow it down and never stop loading. */
    overflow-anchor: none;
  }

  [part='status'] {
    display: flex;
    align-items: center;
    gap: ${space};
    color: ${muted};
  }

  :host(:state(idle)) [part='footer'] {
    gap: 0;
  }

  :host(:state(error)) [part='status'] {
    color: ${danger};
    ${forcedColorsError}
  }

  [part='button'] {
    min-block-size: ${controlHeight};
    padding: 0.25em 1.1em;
    border: 1px solid ${outline};
    border-radius: ${radius};
    background: ${surface};
    color: ${text};
    font: inherit;
    font-weight: 600;
    cursor: pointer;

    &:hover {
      background: ${subtle};
    }

    &[aria-disabled] {
      color: ${muted};
      cursor: progress;

      @media (forced-colors: active) {
        border-color: GrayText;
        color: GrayText;
      }
    }
  }

  .spinner {
    inline-size: 1.2em;
    block-size: 1.2em;
    border: 2px solid;
    border-block-start-style: none;
    border-radius: 50%;
    animation: turn 0.8s linear infinite;

    @media (prefers-reduced-motion) {
      animation-duration: 3s;
    }
  }

  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
`;
