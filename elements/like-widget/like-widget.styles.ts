import { css } from 'lit';
import {
  accent,
  border,
  controlHeight,
  danger,
  duration,
  muted,
  space,
  subtle,
  surface,
  text,
} from '../shared/styles/tokens.js';

export const styles = css`
  :host {
    display: inline-block;
    vertical-align: middle;
  }

  [role='group'] {
    display: flex;
    gap: calc(${space} * 0.75);
  }

  button {
    --_tone: ${accent};
    display: flex;
    align-items: center;
    justify-content: center;
    gap: calc(${space} * 0.75);
    min-width: ${controlHeight};
    min-height: ${controlHeight};
    margin: 0;
    padding: 0;
    border: 1px solid ${border};
    border-radius: ${controlHeight};
    background: ${surface};
    color: ${muted};
    font: inherit;
    font-weight: 500;
    font-variant-numeric: tabular-nums;
    cursor: pointer;
    transition:
      background-color ${duration},
      border-color ${duration},
      color ${duration};
  }

  button:has(span) {
    padding-inline: 0.75em 0.875em;
  }

  .dislike {
    --_tone: ${danger};
  }

  button:enabled:not([aria-disabled], [aria-pressed='true']):hover {
    background: ${subtle};
    color: ${text};
  }

  [aria-pressed='true'] {
    border-color: var(--_tone);
    background: color-mix(in srgb, var(--_tone) 10%, ${surface});
    color: var(--_tone);
  }

  :host(:state(user-invalid)) button {
    border-color: ${danger};
  }

  [aria-disabled] {
    border-color: transparent;
    cursor: default;
  }

  :disabled {
    opacity: 0.6;
    cursor: not-allowed;
  }

  svg {
    width: 1.25em;
    height: 1.25em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.75;
    stroke-linejoin: round;
    transition: scale ${duration};
  }

  .dislike svg {
    rotate: 180deg;
  }

  [aria-pressed='true'] svg {
    fill: currentColor;
  }

  button:enabled:not([aria-disabled]):active svg {
    scale: 0.85;
  }

  @media (forced-colors: active) {
    [aria-pressed='true'] {
      border-color: Highlight;
      color: Highlight;
    }

    :host(:state(user-invalid)) button {
      border-style: dashed;
    }

    button:disabled {
      border-color: GrayText;
      color: GrayText;
      opacity: 1;
    }
  }
`;
