import { css } from 'lit';
import { border, popupShadow, radius, surface, text } from '../styles/tokens.js';

/** The panel of a `Popup`. The controller sets `--_room`, the available height, and `--_anchor-width` on it. */
export const popupStyles = css`
  .popup {
    position: fixed;
    inset: 0 auto auto 0;
    width: max-content;
    max-width: calc(100vw - 1rem);
    max-height: min(20rem, var(--_room, 20rem));
    margin: 0;
    padding: 0.25rem;
    overflow: auto;
    overscroll-behavior: contain;
    border: 1px solid ${border};
    border-radius: ${radius};
    background: ${surface};
    box-shadow: ${popupShadow};
    color: ${text};
  }
`;
