import { css } from 'lit';
import {
  accent,
  controlHeight,
  danger,
  duration,
  onAccent,
  outline,
  radius,
  success,
  surface,
  text,
  warning,
} from '../shared/styles/tokens.js';

export const styles = css`
  :host {
    display: inline-flex;
    vertical-align: middle;
  }

  /* Positioned only while loading, because a positioned box costs a layer of its own. */
  :host([loading]) {
    position: relative;
  }

  button {
    --_fill: ${accent};
    --_scale: 1;
    flex: 1;
    min-height: calc(${controlHeight} * var(--_scale));
    padding: 0.25em 1.1em;
    border: 1px solid transparent;
    border-radius: ${radius};
    background: color-mix(in srgb, var(--_fill), ${text} var(--_tint, 0%));
    color: ${onAccent};
    font: inherit;
    font-weight: 600;
    cursor: pointer;
    transition: background ${duration};
  }

  .secondary {
    --_fill: ${surface};
    border-color: ${outline};
    color: inherit;
  }

  .ghost {
    --_fill: transparent;
    color: ${accent};
  }

  /* The tint brings the background nearer to the label, so the label moves away by more. */
  .ghost:where(:hover, :active) {
    color: color-mix(in srgb, ${accent}, ${text} calc(var(--_tint, 0%) * 2));
  }

  .success {
    --_fill: ${success};
  }

  .warning {
    --_fill: ${warning};
  }

  .danger {
    --_fill: ${danger};
  }

  .small {
    --_scale: 0.8;
    font-size: 0.875em;
  }

  .large {
    --_scale: 1.2;
    font-size: 1.125em;
  }

  @media (hover) {
    :hover {
      --_tint: 10%;
    }
  }

  :active {
    --_tint: 16%;
  }

  :disabled {
    --_tint: 0%;
    opacity: 0.5;
    cursor: not-allowed;
  }

  [aria-busy] {
    --_tint: 0%;
    cursor: progress;
  }

  [role='status'] {
    display: contents;
  }

  slot {
    display: block;
  }

  ::slotted(svg),
  ::slotted(img) {
    vertical-align: middle;
  }

  /* The label keeps its room, and still names the button. */
  [aria-busy] slot {
    opacity: 0;
  }

  [part='spinner'] {
    position: absolute;
    inset: 0;
    margin: auto;
    width: 1.2em;
    height: 1.2em;
    border: 2px solid;
    border-top-style: none;
    border-radius: 50%;
    animation: turn 0.8s linear infinite;
  }

  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }

  /* It slows and does not stop: a still ring would say that the work has stalled. */
  @media (prefers-reduced-motion) {
    [part='spinner'] {
      animation-duration: 3s;
    }
  }

  /* Named outright, because the browser would keep a token that a page has set to a system colour. */
  @media (forced-colors: active) {
    button[part] {
      border-color: currentColor;
      background: ButtonFace;
      color: ButtonText;
    }

    button[part]:disabled {
      color: GrayText;
      opacity: 1;
    }
  }
`;
