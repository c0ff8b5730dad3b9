import { formatRatio, shortfallOf } from '../../cli/theme/pairs.ts';
import { roleOf, SCHEMES } from './tokens.js';

/** A sentence for each colour that is too close to one that the elements draw it against. */
export function contrastWarnings(tokens) {
  return SCHEMES.flatMap((scheme) => {
    const colours = Object.fromEntries(
      tokens.filter((token) => token.isColour).map((token) => [roleOf(token), token.colour(scheme)]),
    );
    return Object.keys(colours)
      .flatMap((role) => shortfallOf(role, colours) ?? [])
      .map(
        ({ role, against, ratio, least }) =>
          `In ${scheme} mode, ${role} against ${against} has a contrast of ${formatRatio(ratio)}. It needs ${least}:1.`,
      );
  });
}
