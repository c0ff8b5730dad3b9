import { css } from 'lit';
import { accent, duration, focusRing, muted, radius, space, subtle } from '../styles/tokens.js';

/** The icons and the list of an `OptionField`. */
export const optionFieldStyles = css`
  .box svg {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.75;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  [part='arrow'] {
    flex: none;
    width: 1.5rem;
    margin-inline: -0.25em;
    color: ${muted};
    transition: rotate ${duration};
  }

  :host(:state(open)) [part='arrow'] {
    rotate: 180deg;
  }

  :host([readonly]) [part='arrow'] {
    display: none;
  }

  .popup:popover-open {
    display: flex;
    flex-direction: column;
    width: var(--_anchor-width);
    min-width: 10rem;
    overflow: hidden;
  }

  #listbox {
    --_row: 2.25rem;
    position: relative;
    overflow: auto;
    overflow-anchor: none;
    overscroll-behavior: contain;
    outline: 0;
  }

  /* These stand in for the rows that are not in the DOM. */
  .long::before,
  .long::after {
    content: '';
    display: block;
    height: calc(var(--_before) * var(--_row));
  }

  .long::after {
    height: calc(var(--_after) * var(--_row));
  }

  [role='option'],
  [part='group-label'],
  [part='message'] {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: ${space};
    min-height: var(--_row, 2.25rem);
    padding: 0.25rem 0.5rem;
    border-radius: calc(${radius} / 1.5);
    overflow-wrap: anywhere;
    user-select: none;
  }

  .long :is([role='option'], [part='group-label']) {
    height: var(--_row);
    white-space: nowrap;
  }

  .long span {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  [part='group-label'] {
    color: ${muted};
    font-size: 0.8125em;
    font-weight: 600;
  }

  [part='message'] {
    flex: none;
    color: ${muted};
  }

  [role='option'] {
    cursor: pointer;
  }

  [role='group'] > [role='option'] {
    padding-inline-start: 1rem;
  }

  [role='option']:hover,
  [part~='active'] {
    background: ${subtle};
  }

  [part~='active'] {
    outline: ${focusRing};
    outline-offset: -2px;
  }

  [role='option'][aria-disabled] {
    background: none;
    color: ${muted};
    opacity: 0.65;
    cursor: not-allowed;
  }

  [aria-selected='true'] {
    font-weight: 500;
  }

  [aria-selected='true']::after {
    content: '';
    flex: none;
    width: 1em;
    height: 1em;
    background: ${accent};
    clip-path: polygon(4% 55%, 15% 44%, 37% 66%, 85% 16%, 96% 27%, 37% 88%);
  }

  @media (forced-colors: active) {
    [part='arrow'] {
      color: CanvasText;
    }

    [aria-selected='true']::after {
      background: Highlight;
    }

    [role='option'][aria-disabled] {
      color: GrayText;
      opacity: 1;
    }
  }
`;
