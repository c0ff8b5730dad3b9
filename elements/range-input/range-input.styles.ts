import { css } from 'lit';
import { accent, border, danger, focusRing, muted, surface } from '../shared/styles/tokens.js';

// A browser drops a whole rule for a pseudo-element that it does not know, so each engine gets its own.
const track = css`
  height: 0.375em;
  border-radius: 1em;
  background: linear-gradient(
    to var(--_end, right),
    var(--_fill) calc(0.625em + (100% - 1.25em) * var(--_fraction)),
    var(--_rest) 0
  );
`;

const thumb = css`
  appearance: none;
  box-sizing: border-box;
  width: 1.25em;
  height: 1.25em;
  border: 0.1875em solid var(--_fill);
  border-radius: 50%;
  outline: var(--_ring, none);
  outline-offset: 2px;
  background: var(--_thumb, ${surface});
`;

export const styles = css`
  .slider {
    display: flex;
    align-items: center;
    gap: 0.75em;
  }

  input {
    --_fill: ${accent};
    --_rest: ${border};
    appearance: none;
    flex: 1;
    min-width: 0;
    height: 1.75em;
    margin: 0;
    background: none;
    font: inherit;
    cursor: pointer;
  }

  input:dir(rtl) {
    --_end: left;
  }

  input:focus-visible {
    --_ring: ${focusRing};
    outline: 0;
  }

  :host(:state(user-invalid)) input {
    --_fill: ${danger};
  }

  :host([readonly]) input {
    --_fill: ${muted};
    pointer-events: none;
  }

  input:disabled {
    opacity: 0.45;
    pointer-events: none;
  }

  ::-webkit-slider-runnable-track {
    ${track}
  }

  ::-moz-range-track {
    ${track}
  }

  ::-webkit-slider-thumb {
    ${thumb}
    margin-top: -0.4375em;
  }

  ::-moz-range-thumb {
    ${thumb}
  }

  [part='value'] {
    flex: none;
    font-variant-numeric: tabular-nums;
    text-align: end;
  }

  [part='value']::after {
    content: attr(data-samples);
    display: block;
    height: 0;
    overflow: hidden;
    white-space: pre;
  }

  @media (forced-colors: active) {
    input {
      --_fill: Highlight !important;
      --_rest: color-mix(in srgb, CanvasText 45%, Canvas);
      --_thumb: Canvas;
      forced-color-adjust: none;
    }

    input:focus-visible {
      --_ring: 2px solid Highlight;
    }

    input:disabled {
      --_fill: GrayText !important;
      opacity: 1;
    }
  }
`;
