import { css } from 'lit';
import { forcedColorsError } from '../shared/styles/error.styles.js';
import {
  accent,
  border,
  danger,
  duration,
  muted,
  outline,
  radius,
  space,
  subtle,
  success,
  surface,
} from '../shared/styles/tokens.js';

export const styles = css`
  :host {
    position: relative;
  }

  button {
    border: 0;
    border-radius: ${radius};
    background: none;
    font: inherit;
    cursor: pointer;
  }

  svg {
    width: 1.5rem;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.75;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  #control {
    position: absolute;
    inset: -1px;
    outline-offset: -1px;
    cursor: inherit;
  }

  .zone label {
    display: grid;
    justify-items: center;
    gap: 0.375em;
    text-align: center;
  }

  .zone {
    position: relative;
    padding: 1.5em 1em;
    border: 1px dashed ${outline};
    border-radius: ${radius};
    cursor: pointer;
    background: ${surface};
    color: ${muted};
    transition:
      background-color ${duration},
      border-color ${duration};
  }

  :host(:enabled:not([readonly])) .zone:hover,
  :host(:state(dragging)) .zone {
    border-color: ${accent};
    background: color-mix(in srgb, ${accent} 7%, ${surface});
    color: ${accent};
  }

  :host(:state(dragging)) .zone {
    border-style: solid;
  }

  :host(:state(user-invalid):not(:state(dragging))) .zone {
    border-color: ${danger};
  }

  :host(:is(:disabled, :state(disabled), [readonly])) .zone {
    border-color: ${border};
    background: ${subtle};
    cursor: inherit;
  }

  p {
    margin: 0.375em 0 0;
    color: ${danger};
    font-size: 0.875em;
    overflow-wrap: anywhere;
    ${forcedColorsError}
  }

  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: flex;
    align-items: center;
    gap: 0.25em;
    margin-top: ${space};
    padding-block: 0.5em;
    padding-inline: 0.75em 0.5em;
    border: 1px solid ${border};
    border-radius: ${radius};
    background: ${surface};
  }

  .about {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  .details {
    display: flex;
    flex-wrap: wrap;
    column-gap: 0.75em;
    color: ${muted};
    font-size: 0.875em;
  }

  [data-state='done'] [part='status'] {
    color: ${success};
  }

  [data-state='failed'] [part='status'] {
    color: ${danger};
    ${forcedColorsError}
  }

  li button {
    display: grid;
    flex: none;
    padding: 0.25em 0.5em;
    color: ${accent};
    font-weight: 600;
  }

  li [part='remove'] {
    padding: 0.25em;
    color: ${muted};
  }

  li button:hover {
    background: ${subtle};
  }

  progress {
    display: block;
    appearance: none;
    width: 100%;
    height: 0.25em;
    margin-block: 0.375em 0.25em;
    overflow: hidden;
    border: 0;
    border-radius: 1em;
    background: ${border};
    color: ${accent};
  }

  progress:indeterminate {
    background: linear-gradient(currentColor 0 0) 50% / 30% no-repeat ${border};

    @media (prefers-reduced-motion: no-preference) {
      animation: sweep 1s ease-in-out infinite alternate;
    }
  }

  ::-webkit-progress-bar {
    background: none;
  }

  ::-webkit-progress-value {
    background: currentColor;
  }

  :not(:indeterminate)::-moz-progress-bar {
    background: currentColor;
  }

  :indeterminate::-moz-progress-bar {
    background: none;
  }

  @keyframes sweep {
    from {
      background-position: 0;
    }

    to {
      background-position: 100%;
    }
  }

  @media (forced-colors: active) {
    :host(:state(dragging)) .zone {
      outline: 2px solid;
    }

    :host(:is(:disabled, :state(disabled))) :is(.zone, li) {
      border-color: GrayText;
    }

    progress,
    progress:indeterminate {
      forced-color-adjust: none;
      height: 0.5em;
      border: 1px solid CanvasText;
      background-color: Canvas;
      color: Highlight;
    }
  }
`;

/** Until a script runs, the native picker lies unseen over the zone, and takes its clicks and drops. */
export const PICKER_OVER_ZONE = `
  .zone input[hidden] {
    display: block !important;
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: inherit;
  }`;
