import { css } from 'lit';
import {
  accent,
  border,
  danger,
  duration,
  info,
  muted,
  popupShadow,
  radius,
  space,
  subtle,
  success,
  surface,
  warning,
} from '../shared/styles/tokens.js';

export const styles = css`
  :host {
    display: contents;
  }

  [part='stack'] {
    inset: auto 0 0;
    width: min(26rem, 100%);
    max-height: 100%;
    margin: 0 auto;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    /* The padding that leaves room for the shadows must not block clicks on the page. */
    pointer-events: none;

    /* Its hidden live region overflows an empty stack, and a box that scrolls is a stop for Tab. */
    &:not([role]) {
      overflow: hidden;
    }

    &[class^='top'] {
      inset: 0 0 auto;
    }

    &[class$='start'] {
      margin-inline-start: 0;
    }

    &[class$='end'] {
      margin-inline-end: 0;
    }
  }

  .toasts:has(*) {
    display: grid;
    gap: ${space};
    padding: calc(${space} * 2);
  }

  .visually-hidden {
    top: 0;
  }

  [part~='toast'] {
    --_tone: ${info};
    display: flex;
    align-items: center;
    gap: calc(${space} * 1.25);
    padding-block: ${space};
    padding-inline: calc(${space} * 1.75) ${space};
    border: 1px solid ${border};
    border-radius: ${radius};
    background: ${surface};
    box-shadow: ${popupShadow};
    pointer-events: auto;
    transition: scale ${duration};

    @starting-style {
      scale: 0.95;
    }
  }

  [part~='success'] {
    --_tone: ${success};
  }

  [part~='warning'] {
    --_tone: ${warning};
  }

  [part~='danger'] {
    --_tone: ${danger};
  }

  svg {
    display: block;
    flex: none;
    width: 1.25rem;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  [part='icon'] {
    color: var(--_tone);

    @media (forced-colors: active) {
      color: CanvasText;
    }
  }

  [part='message'] {
    flex: 1;
    overflow-wrap: anywhere;
  }

  button {
    max-width: 40%;
    padding: 0.375rem;
    border: 0;
    border-radius: ${radius};
    background: none;
    color: ${muted};
    font: inherit;
    cursor: pointer;

    &:hover {
      background: ${subtle};
    }
  }

  [part='action'] {
    color: ${accent};
    font-weight: 600;
  }
`;
