import { css } from 'lit';
import { focusRing, font, fontSize, text } from './tokens.js';

/** What every element starts from. */
export const baseStyles = css`
  :host {
    /* This frees a tag that a server has drawn from cloak.css. */
    --_ko-cloak: none;
    color: ${text};
    font-family: ${font};
    font-size: ${fontSize};
    line-height: 1.4;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  :host,
  * {
    box-sizing: border-box;
  }

  :focus-visible {
    outline: ${focusRing};
    outline-offset: 2px;
  }

  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  @media (prefers-reduced-motion) {
    *,
    ::backdrop {
      transition: none !important;
    }
  }

  @media (forced-colors) {
    * {
      outline-color: Highlight !important;
    }

    :host(:is(:disabled, :state(disabled))) * {
      color: GrayText;
    }
  }
`;
