import { css } from 'lit';
import {
  backdrop,
  border,
  duration,
  muted,
  radius,
  shadow,
  space,
  subtle,
  surface,
} from '../shared/styles/tokens.js';

export const styles = css`
  :host {
    display: contents;
  }

  dialog {
    --_pad: calc(${space} * 3);
    width: var(--ko-dialog-width, 32rem);
    max-width: calc(100% - 2rem);
    max-height: calc(100% - 2rem);
    padding: 0;
    border: 1px solid ${border};
    border-radius: calc(${radius} * 1.5);
    background: ${surface};
    box-shadow: ${shadow};
    color: inherit;
    overflow-wrap: break-word;
  }

  [open] {
    display: flex;
    flex-direction: column;
  }

  ::backdrop {
    background: ${backdrop};
    transition: opacity ${duration};
  }

  @starting-style {
    ::backdrop {
      opacity: 0;
    }
  }

  [part='header'],
  [part='footer'] {
    display: flex;
    gap: ${space};
    padding: calc(var(--_pad) * 2 / 3) var(--_pad);
  }

  [part='header'] {
    padding-bottom: ${space};
  }

  [part='footer'] {
    flex-wrap: wrap;
    justify-content: end;
    border-top: 1px solid ${border};
  }

  [part='body'] {
    min-height: 3em;
    padding: 0.25rem var(--_pad) var(--_pad);
    overflow: auto;
    outline-offset: -2px;
  }

  ::slotted(:nth-child(1 of :not([slot]))) {
    margin-top: 0;
  }

  ::slotted(:nth-last-child(1 of :not([slot], :state(dialog)))) {
    margin-bottom: 0;
  }

  [part='heading'] {
    flex: 1;
    align-self: center;
    min-width: 0;
    font-size: 1.2em;
    font-weight: 600;
  }

  h2,
  ::slotted([slot='heading']) {
    margin: 0;
    font: inherit;
  }

  button {
    width: 2rem;
    height: 2rem;
    margin-inline-end: -0.5rem;
    padding: 0.5rem;
    border: 0;
    border-radius: ${radius};
    background: none;
    color: ${muted};
    cursor: pointer;
  }

  button:hover {
    background: ${subtle};
  }

  svg {
    display: block;
    stroke: currentColor;
    stroke-width: 1.75;
    stroke-linecap: round;
  }
`;
