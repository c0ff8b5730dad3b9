import { css } from 'lit';
import {
  accent,
  border,
  controlHeight,
  danger,
  duration,
  focusRing,
  info,
  muted,
  outline,
  radius,
  space,
  subtle,
  success,
  surface,
  warning,
} from '../shared/styles/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    border: 1px solid ${border};
    border-radius: ${radius};
    background: ${surface};
  }

  [part='list'] {
    margin: 0;
    padding: 0;
    overflow: auto;
    border-radius: inherit;
    list-style: none;
  }

  :host(:state(virtual)) {
    max-block-size: 100dvh;
  }

  .virtual {
    overflow-anchor: none;

    & > li {
      inline-size: 100%;
    }
  }

  [part='list'] > li,
  .virtual > li {
    --_tone: ${muted};
    display: flex;
    align-items: center;
    gap: calc(${space} * 1.25);
    min-block-size: calc(${controlHeight} + ${space} / 2);
    padding: ${space} calc(${space} * 1.75);
    transition: background-color ${duration};

    & + li {
      border-block-start: 1px solid ${border};
    }

    &[part~='success'] {
      --_tone: ${success};
    }

    &[part~='info'] {
      --_tone: ${info};
    }

    &[part~='warning'] {
      --_tone: ${warning};
    }

    &[part~='danger'] {
      --_tone: ${danger};
    }
  }

  [part='icon'] {
    flex: none;
    inline-size: 1.25em;
    block-size: 1.25em;
    color: var(--_tone);
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  [part='label'] {
    flex: 1;
    min-inline-size: 0;
    overflow-wrap: anywhere;
  }

  [part='badge'] {
    flex: none;
    min-inline-size: 2em;
    max-inline-size: 40%;
    padding: 0.1em 0.6em;
    border: 1px solid transparent;
    border-radius: 1em;
    background: color-mix(in srgb, var(--_tone) 11%, transparent);
    color: var(--_tone);
    font-size: 0.85em;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
    text-align: center;
    overflow-wrap: anywhere;
  }

  [part='empty'] {
    margin-block: auto;
    padding: calc(${space} * 3) calc(${space} * 2);
    color: ${muted};
    text-align: center;
  }

  [role='option'] {
    cursor: pointer;
    user-select: none;
  }

  /* A tick, so that the selection does not rest on colour either. */
  [role='option']::after {
    content: '';
    box-sizing: border-box;
    flex: none;
    inline-size: 1.1em;
    block-size: 1.1em;
  }

  [aria-multiselectable] [aria-selected='false']::after {
    border: 1px solid ${outline};
    border-radius: 0.25em;
    background: ${surface};
  }

  [aria-selected='true']::after {
    background: ${accent};
    clip-path: polygon(4% 55%, 15% 44%, 37% 66%, 85% 16%, 96% 27%, 37% 88%);
  }

  @media (hover) {
    [aria-selected='false']:hover {
      background: ${subtle};
    }
  }

  [aria-selected='true'] {
    background: color-mix(in srgb, ${accent} 11%, ${surface});
  }

  [part='list'][aria-activedescendant]:focus-visible {
    outline: none;
  }

  :focus-visible [data-active] {
    outline: ${focusRing};
    outline-offset: -2px;
  }

  [data-active]:first-child {
    border-start-start-radius: inherit;
    border-start-end-radius: inherit;
  }

  [data-active]:last-child {
    border-end-start-radius: inherit;
    border-end-end-radius: inherit;
  }

  @media (forced-colors: active) {
    [part='icon'] {
      color: CanvasText;
    }

    [aria-selected='true']::after {
      background: Highlight;
    }
  }
`;
