import { css } from 'lit';
import { font, fontSize, radius, space, surface, text } from '../shared/styles/tokens.js';

// Without the base styles, so that the trigger keeps the font and colour of its surroundings.
export const styles = css`
  :host(:not([hidden])) {
    --_ko-cloak: none;
    display: contents;
  }

  .anchor {
    display: inline;
  }

  .popup {
    box-sizing: border-box;
    max-width: min(20rem, 100vw - 1rem);
    max-height: none;
    padding: calc(${space} * 0.625) calc(${space} * 1.25);
    border-color: transparent;
    border-radius: calc(${radius} * 0.75);
    background: ${text};
    color: ${surface};
    font: 400 calc(${fontSize} * 0.875) / 1.4 ${font};
    text-align: start;
    text-transform: none;
    white-space: normal;
    overflow-wrap: anywhere;
  }

  @media (forced-colors: active) {
    .popup {
      border-color: CanvasText;
      background: Canvas;
      color: CanvasText;
    }
  }
`;
