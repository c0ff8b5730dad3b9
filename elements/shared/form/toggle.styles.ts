import { css } from 'lit';
import {
  accent,
  danger,
  duration,
  muted,
  onAccent,
  outline,
  space,
  subtle,
  surface,
} from '../styles/tokens.js';

/** A `.row` of a `.control` and its label. In the control, a `.mark` is drawn over a restyled native input. */
export const markStyles = css`
  .row {
    display: flex;
    align-items: start;
    gap: ${space};
    width: fit-content;
    padding-block: 0.125em;
    cursor: pointer;
    overflow-wrap: anywhere;
  }

  :host([readonly]) .row {
    cursor: default;
  }

  .row:has(:disabled) {
    color: ${muted};
    cursor: not-allowed;
  }

  .control {
    display: grid;
    flex: none;
    align-items: center;
    height: 1.4em;
  }

  .control > * {
    grid-area: 1 / 1;
  }

  input {
    appearance: none;
    width: var(--_width, 1.25em);
    height: 1.25em;
    margin: 0;
    border: 1px solid ${outline};
    border-radius: 1em;
    background: ${surface};
    font: inherit;
    cursor: inherit;
    transition:
      background-color ${duration},
      border-color ${duration};
  }

  :host(:not([readonly])) .row:hover input:enabled {
    border-color: ${accent};
  }

  input:is(:checked, [type='checkbox']:indeterminate) {
    border-color: transparent;
    background: ${accent};
  }

  :host([readonly]) input {
    background: ${subtle};
  }

  :host([readonly]) input:is(:checked, [type='checkbox']:indeterminate) {
    background: ${muted};
  }

  :host(:state(user-invalid)) .row .control input:enabled {
    border-color: ${danger};
    outline-color: ${danger};
  }

  .control:has(:disabled) {
    opacity: 0.45;
  }

  .mark {
    /* Above the input, whose focus ring would otherwise lift it. */
    position: relative;
    color: ${onAccent};
    pointer-events: none;
  }

  @media (forced-colors: active) {
    input:is(:checked, [type='checkbox']:indeterminate) {
      background: Highlight !important;
    }

    :host(:state(user-invalid)) input {
      border-style: dashed;
    }

    .control > .mark {
      forced-color-adjust: none;
      color: HighlightText;
    }

    .row .control .mark * {
      color: inherit;
    }

    .row:has(:disabled),
    .row input:disabled {
      border-color: GrayText;
      color: GrayText;
    }

    .control:has(:disabled) {
      opacity: 1;
    }

    input:disabled:is(:checked, [type='checkbox']:indeterminate) {
      background: GrayText !important;
    }

    .control > :disabled:is(:checked, [type='checkbox']:indeterminate) + .mark {
      color: Canvas;
    }
  }
`;

/** The frame of a `Toggle`, whose hint and message line up with its label. */
export const toggleStyles = css`
  :host {
    width: fit-content;
  }

  #label {
    margin: 0;
    font-weight: inherit;
  }

  #hint,
  #error:not(:empty) {
    margin-top: 0;
    margin-inline-start: calc(var(--_width, 1.25em) / 0.875 + ${space});
  }
`;
