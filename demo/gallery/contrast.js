import { SCHEMES } from './tokens.js';

/** Each colour with one that it is read against, and the ratio that WCAG asks of the two. */
const PAIRS = [
  ...['accent', 'success', 'info', 'warning', 'danger'].flatMap((colour) => [
    [colour, 'surface', 4.5],
    [colour, 'on-accent', 4.5],
  ]),
  ['text', 'surface', 4.5],
  ['text', 'subtle', 4.5],
  ['muted', 'surface', 4.5],
  ['outline', 'surface', 3],
];

function luminance(hex) {
  const [red, green, blue] = hex
    .match(/\w\w/g)
    .map((digits) => parseInt(digits, 16) / 255)
    .map((level) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(...colours) {
  const levels = colours.map((colour) => luminance(colour) + 0.05);
  return Math.max(...levels) / Math.min(...levels);
}

/** A sentence for each pair of colours that is too close to read. */
export function contrastWarnings(tokens) {
  const colourOf = (role, scheme) => tokens.find(({ name }) => name === `--ko-color-${role}`).colour(scheme);
  return SCHEMES.flatMap((scheme) =>
    PAIRS.flatMap(([one, other, least]) => {
      const ratio = Math.floor(contrast(colourOf(one, scheme), colourOf(other, scheme)) * 10) / 10;
      if (ratio >= least) return [];
      return `In ${scheme} mode, ${one} against ${other} has a contrast of ${ratio}:1. It needs ${least}:1.`;
    }),
  );
}
