import { css } from 'lit';
import { forcedColorsError } from '../styles/error.styles.js';
import {
  accent,
  border,
  controlHeight,
  danger,
  duration,
  focusRing,
  muted,
  outline,
  radius,
  space,
  subtle,
  surface,
} from '../styles/tokens.js';

/** The label, hint and message of a `Field`. */
export const fieldStyles = css`
  :host {
    display: block;
  }

  :host(:is(:disabled, :state(disabled))) {
    color: ${muted};
    cursor: not-allowed;
  }

  #label {
    display: block;
    width: fit-content;
    margin-bottom: 0.375em;
    font-weight: 500;
    cursor: inherit;
  }

  #label[data-required]::after {
    content: ' *' / '';
    color: ${danger};
  }

  #hint,
  #error:not(:empty) {
    margin-top: 0.375em;
    color: ${danger};
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }

  #hint {
    color: ${muted};
  }

  #error:not(:empty) {
    ${forcedColorsError}
  }
`;

/** The bordered `.box` of a field that is typed in, around `#control`, its slots and its buttons. */
export const fieldBoxStyles = css`
  .box {
    display: flex;
    align-items: center;
    gap: ${space};
    min-height: ${controlHeight};
    padding: 0 0.75em;
    border: 1px solid ${outline};
    border-radius: ${radius};
    background: ${surface};
    transition: border-color ${duration};
  }

  :host(:enabled) .box:hover {
    border-color: ${accent};
  }

  /* :focus-within comes first, so that the costly :has() is tested only on the box that has focus. */
  .box:focus-within:has([id='control']:focus) {
    outline: ${focusRing};
    outline-offset: -1px;
  }

  :host(:state(user-invalid)) .box.box {
    border-color: ${danger};
    outline-color: ${danger};
  }

  :host(:is(:disabled, :state(disabled), [readonly])) .box {
    background: ${subtle};
  }

  :host(:is(:disabled, :state(disabled))) .box {
    border-color: ${border};
  }

  #control,
  .box button {
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    font: inherit;
  }

  #control {
    flex: 1;
    width: 100%;
    min-width: 0;
    /* As high as the box. Stretching it to that height would cost a second layout pass. */
    min-height: calc(${controlHeight} - 2px);
    outline: 0;
    color: inherit;
  }

  #control:disabled {
    cursor: inherit;
  }

  #control::placeholder,
  .box slot,
  .box button {
    color: ${muted};
  }

  .box ::slotted(*) {
    flex: none;
  }

  .box button {
    display: grid;
    flex: none;
    width: 1.5rem;
    margin-inline: -0.25em;
    border-radius: 50%;
    cursor: pointer;
  }

  .box button:hover {
    background: ${subtle};
    color: inherit;
  }

  @media (forced-colors: active) {
    :host(:state(user-invalid)) .box {
      border-style: dashed;
    }

    :host(:is(:disabled, :state(disabled))) .box {
      border-color: GrayText;
    }

    /* Otherwise a placeholder would look like a value. */
    #control::placeholder {
      color: GrayText;
    }
  }
`;
