import { css } from 'lit';

/** Goes inside the rule of an error message. Forced colours take its red away, so there it is bold and has a sign. */
export const forcedColorsError = css`
  @media (forced-colors: active) {
    font-weight: 700;

    &::before {
      content: '!' / '';
      display: inline-block;
      flex: none;
      width: 1.25em;
      margin-inline-end: 0.375em;
      border-radius: 50%;
      background: CanvasText;
      color: Canvas;
      line-height: 1.25;
      text-align: center;
      forced-color-adjust: none;
    }
  }
`;
