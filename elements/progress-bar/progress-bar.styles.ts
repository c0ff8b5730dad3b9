import { css } from 'lit';
import { accent, border, duration, muted, space } from '../shared/styles/tokens.js';

export const styles = css`
  :host {
    display: block;
  }

  .text {
    display: flex;
    justify-content: space-between;
    gap: ${space};
    margin-block-end: calc(${space} * 0.75);
  }

  [part='label'] {
    font-weight: 500;
    overflow-wrap: anywhere;
  }

  [part='value'] {
    color: ${muted};
    font-variant-numeric: tabular-nums;
  }

  [part='track'] {
    height: 0.5rem;
    overflow: hidden;
    border-radius: 1rem;
    background: ${border};
  }

  [part='indicator'] {
    height: 100%;
    border-radius: inherit;
    background: ${accent};
    transition: width ${duration};
  }

  :not([aria-valuenow]) > [part='indicator'] {
    width: 40%;
    animation: sweep 1.4s ease-in-out infinite;

    &:dir(rtl) {
      animation-direction: reverse;
      margin-inline-start: auto;
    }

    /* It pulses, because a bar that stood still would be read as a known amount. */
    @media (prefers-reduced-motion) {
      width: 100%;
      animation: pulse 2s infinite alternate;
    }
  }

  @keyframes sweep {
    from {
      translate: -100%;
    }

    to {
      translate: 250%;
    }
  }

  @keyframes pulse {
    to {
      opacity: 0.3;
    }
  }

  @media (forced-colors: active) {
    [part='track'] {
      border: 1px solid;
    }

    [part='indicator'] {
      background: Highlight;
    }
  }
`;
