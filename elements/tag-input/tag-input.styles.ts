import { css } from 'lit';
import { accent, outline, radius, surface } from '../shared/styles/tokens.js';

export const styles = css`
  .box {
    position: relative;
    flex-wrap: wrap;
    gap: 0.25rem;
    padding: 0.3125rem;
    cursor: text;
  }

  [role='list'] {
    display: contents;
  }

  [part='tag'] {
    display: flex;
    align-items: center;
    gap: 0.25em;
    max-width: 100%;
    min-height: 1.75rem;
    padding-inline: 0.5em;
    border: 1px solid transparent;
    border-radius: calc(${radius} / 1.5);
    background: color-mix(in srgb, ${accent} 13%, ${surface});
    overflow-wrap: anywhere;
    cursor: default;
  }

  :host(:is(:disabled, :state(disabled), [readonly])) [part='tag'] {
    background: color-mix(in srgb, ${outline} 30%, ${surface});
  }

  .box [part='remove'] {
    margin-inline: -0.125em -0.4em;
    outline-offset: -2px;
  }

  svg {
    stroke: currentColor;
    stroke-width: 1.75;
    stroke-linecap: round;
  }

  #control {
    flex: 1 0 3em;
    order: 1;
    width: 3em;
    min-height: 1.75rem;
    padding-inline: 0.4em;
  }
`;
