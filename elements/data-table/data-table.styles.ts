import { css } from 'lit';
import {
  accent,
  border,
  controlHeight,
  focusRing,
  muted,
  onAccent,
  outline,
  radius,
  space,
  subtle,
  surface,
  text,
} from '../shared/styles/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-inline-size: 0;
    max-inline-size: 100%;
    border: 1px solid ${border};
    border-radius: ${radius};
    background: ${surface};
  }

  [part='scroller'] {
    position: relative;
    overflow: auto;
    border-radius: inherit;
    isolation: isolate;
  }

  [part='table'] {
    inline-size: 100%;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;

    &[aria-activedescendant]:focus-visible {
      outline: none;
    }

    & > thead {
      position: sticky;
      z-index: 1;
      inset-block-start: 0;
      background: ${subtle};
      color: ${muted};
    }
  }

  [part='cell'],
  [part='header-cell'],
  .selector {
    block-size: calc(${controlHeight} + ${space} / 2);
    padding: calc(${space} / 2) calc(${space} * 1.75);
    text-align: start;

    &[data-align='center'] {
      text-align: center;
    }

    &[data-align='end'] {
      text-align: end;
    }
  }

  [part='header'] > * {
    border-block-end: 1px solid ${border};
  }

  [part~='row'] + [part~='row'] > * {
    border-block-start: 1px solid ${border};
  }

  [part='header-cell'] {
    inline-size: var(--_width);
    font-size: 0.93em;
    font-weight: 600;
    white-space: nowrap;

    &:has(button) {
      padding: 0;
    }

    &[aria-sort] {
      color: ${text};
    }
  }

  [part='sort-button'] {
    display: flex;
    align-items: center;
    gap: calc(${space} * 0.75);
    inline-size: 100%;
    min-block-size: ${controlHeight};
    padding: 0 calc(${space} * 1.75);
    border: 0;
    border-radius: ${radius};
    outline-offset: -2px;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;

    &:hover {
      color: ${text};
    }

    [data-align='center'] > & {
      justify-content: center;
    }

    [data-align='end'] > & {
      flex-direction: row-reverse;
    }

    & span {
      overflow: hidden;
      text-overflow: ellipsis;
    }

    & svg {
      flex: none;
      inline-size: 0.85em;
      fill: none;
      stroke: currentColor;
      stroke-width: 1.6;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
  }

  [aria-sort='ascending'] .down,
  [aria-sort='descending'] .up {
    visibility: hidden;
  }

  .selector {
    inline-size: 2.5em;
    padding-inline-end: 0;
  }

  [part~='checkbox'] {
    display: block;
    inline-size: 1.25em;
    block-size: 1.25em;
    margin: 0;
    font: inherit;
    cursor: pointer;
  }

  /* Drawn like the checkbox and radio elements. In forced colours the native look is clearer. */
  @media (forced-colors: none) {
    [part~='checkbox'] {
      appearance: none;
      border: 1px solid ${outline};
      border-radius: min(${radius} * 0.6, 0.35em);
      background: ${surface};

      &[type='radio'] {
        --_mark: circle(22%);
        border-radius: 50%;
      }

      &[type='checkbox']:indeterminate {
        --_mark: inset(44% 24% round 1px);
      }

      &:is(:checked, [type='checkbox']:indeterminate) {
        border-color: transparent;
        background: ${accent};

        &::before {
          content: '';
          display: block;
          block-size: 100%;
          background: ${onAccent};
          clip-path: var(--_mark, polygon(18% 54%, 26% 46%, 42% 61%, 74% 26%, 82% 34%, 42% 77%));
        }
      }
    }
  }

  [part~='row'][aria-selected] {
    cursor: pointer;
  }

  @media (hover) {
    [part='row']:hover {
      background: color-mix(in srgb, ${subtle} 60%, ${surface});
    }
  }

  [part~='selected'] {
    background: color-mix(in srgb, ${accent} 11%, ${surface});
  }

  :focus-visible > tbody > [data-active] {
    outline: ${focusRing};
    outline-offset: -2px;
  }

  :host(:state(virtual)) {
    max-block-size: 100dvh;
  }

  /* Virtual rows are positioned one by one, so each is a grid with the same tracks as the header. */
  [aria-rowcount] {
    display: block;
    min-inline-size: min-content;
    overflow-anchor: none;

    & > :is(thead, tbody) {
      display: block;
    }

    & > * > tr {
      display: grid;
      grid-template-columns: var(--_tracks);
      inline-size: 100%;
    }

    &[role='grid'] > * > tr {
      grid-template-columns: 2.5em var(--_tracks);
    }

    & > * > tr > :is([part], .selector) {
      display: block;
      align-content: center;
      inline-size: auto;
      block-size: auto;
      min-block-size: calc(${controlHeight} + ${space} / 2);
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
  }

  :host(:is(:state(empty), :state(loading))) [part='scroller'] {
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }

  :host(:state(empty)) .status {
    margin-block: auto;
  }

  [part='empty'],
  [part='loading'] {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: ${space};
    padding: calc(${space} * 3) calc(${space} * 2);
    color: ${muted};
    text-align: center;
  }

  :host(:not(:state(empty))) [part='loading'] {
    padding-block: ${space};
    border-block-start: 1px solid ${border};
  }
`;
