import { css } from 'lit';
import {
  accent,
  border,
  controlHeight,
  duration,
  focusRing,
  muted,
  radius,
  space,
  text,
} from '../shared/styles/tokens.js';

export const styles = css`
  :host {
    --_line: 0 0 2px;
    display: flex;
    flex-direction: column;
    gap: calc(${space} * 2);
    min-inline-size: 0;
  }

  [part='tablist'] {
    display: flex;
    flex: none;
    overflow: auto;
    background: linear-gradient(${border} 0 0) bottom / 100% 1px no-repeat;
    scrollbar-width: thin;
  }

  button,
  ::slotted([slot='tab']) {
    display: flex;
    box-sizing: border-box;
    flex: none;
    align-items: center;
    gap: ${space};
    min-block-size: ${controlHeight};
    padding: ${space} calc(${space} * 2);
    border: solid transparent;
    border-width: var(--_line);
    background: none;
    color: ${muted};
    font: inherit;
    font-weight: 600;
    text-align: start;
    text-decoration: none;
    cursor: pointer;
    transition: color ${duration};
  }

  button:hover,
  ::slotted([slot='tab']:hover) {
    color: ${text};
  }

  button:focus-visible,
  ::slotted([slot='tab']:focus-visible) {
    border-radius: calc(${radius} / 1.5);
    outline: ${focusRing};
    outline-offset: -2px;
  }

  button[aria-selected='true'],
  ::slotted([slot='tab'][aria-selected='true']) {
    border-color: ${accent};
    color: ${accent};
  }

  button[aria-disabled],
  ::slotted([slot='tab'][aria-disabled]) {
    color: ${muted};
    opacity: 0.5;
    cursor: not-allowed;
  }

  [part='panel'] {
    flex: 1 1 auto;
    min-inline-size: 0;
  }

  /* This shows only in place of children that a server has not seen. */
  [part='tablist'][hidden] {
    min-block-size: ${controlHeight};
  }

  :host([orientation='vertical']) {
    flex-direction: row;
  }

  [aria-orientation='vertical'] {
    --_line: 0 2px 0 0;
    flex-direction: column;
    max-inline-size: 50%;
    background-position: right;
    background-size: 1px 100%;

    &:dir(rtl) {
      --_line: 0 0 0 2px;
      background-position: left;
    }
  }

  @media (forced-colors: active) {
    button,
    ::slotted([slot='tab']) {
      border-color: Canvas;
    }

    button[aria-selected='true'],
    ::slotted([slot='tab'][aria-selected='true']) {
      border-color: Highlight;
    }

    button[aria-disabled],
    ::slotted([slot='tab'][aria-disabled]) {
      color: GrayText;
      opacity: 1;
    }
  }
`;
