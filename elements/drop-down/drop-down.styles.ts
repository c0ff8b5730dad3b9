import { css } from 'lit';
import {
  border,
  controlHeight,
  focusRing,
  outline,
  radius,
  space,
  subtle,
  surface,
} from '../shared/styles/tokens.js';

export const styles = css`
  :host {
    display: inline-flex;
    vertical-align: middle;
  }

  [part='trigger'] {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: space-between;
    gap: ${space};
    min-height: ${controlHeight};
    padding-block: 0.25em;
    padding-inline: 1.1em 0.8em;
    border: 1px solid ${outline};
    border-radius: ${radius};
    background: ${surface};
    color: inherit;
    font: inherit;
    font-weight: 600;
    cursor: pointer;

    &:enabled:hover,
    &[aria-expanded='true'] {
      background: ${subtle};
    }
  }

  svg {
    flex: none;
    width: 1em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.75;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .popup {
    min-width: max(10rem, var(--_anchor-width, 0px));
    outline: none;
  }

  [part='item'],
  .popup ::slotted([role^='menuitem']:not([hidden])) {
    display: flex;
    box-sizing: border-box;
    align-items: center;
    gap: ${space};
    width: 100%;
    min-height: calc(${controlHeight} * 0.9);
    padding: calc(${space} / 2) calc(${space} * 1.5);
    border: 0;
    border-radius: calc(${radius} / 1.5);
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    text-decoration: none;
    overflow-wrap: anywhere;
    cursor: pointer;
    user-select: none;
  }

  [part='item']:focus,
  .popup ::slotted([role^='menuitem'][tabindex]:focus) {
    background: ${subtle};
  }

  [part='item']:focus-visible,
  .popup ::slotted(:focus-visible) {
    outline: ${focusRing};
    outline-offset: -2px;
  }

  [part='trigger']:disabled,
  [part='item'][aria-disabled],
  .popup ::slotted([role][aria-disabled='true']) {
    opacity: 0.5;
    cursor: not-allowed;
  }

  hr,
  .popup ::slotted(:is(hr, [role='separator'])) {
    margin: 0.25rem -0.25rem;
    border: 0;
    border-top: 1px solid ${border};
  }

  @media (forced-colors: active) {
    [part='item']:focus,
    .popup ::slotted(:focus) {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }

    [part='trigger']:disabled,
    [part='item'][aria-disabled],
    .popup ::slotted([role][aria-disabled='true']) {
      color: GrayText !important;
      opacity: 1;
    }
  }
`;
