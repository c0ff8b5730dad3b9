// Works out a theme from one colour. Nothing here needs Node, so the demo's theme editor runs it too.
import { toHex, toOklch } from './colour.js';
import { formatRatio, shortfallOf } from './pairs.js';
import { readBrand } from './read-brand.js';
import { SCHEMES, STATUSES, type Colours, type Role, type Scheme } from './roles.js';

export interface Theme extends Record<Scheme, Colours> {
  /** The colour that it was made from, as six hex digits after a `#`. */
  brand: string;
  /** Sentences that say where the accent is not the colour that was asked for, and why. */
  notes: string[];
}

/** The chroma from which a brand gives the neutrals all of their tint. A greyer brand gives them less. */
const VIVID = 0.15;

/** The colours to start from: neutrals of the brand's hue, and the status colours of theme.css. */
function draft(brand: string, scheme: Scheme): Colours {
  const { c: chroma, h } = toOklch(brand);
  const neutral = (l: number, c: number): string =>
    toHex({ mode: 'oklch', l, c: c * Math.min(chroma / VIVID, 1), h });
  if (scheme === 'light') {
    return {
      accent: brand,
      'on-accent': '#ffffff',
      text: neutral(0.23, 0.02),
      muted: neutral(0.48, 0.025),
      surface: '#ffffff',
      subtle: neutral(0.967, 0.006),
      border: neutral(0.905, 0.012),
      outline: neutral(0.63, 0.025),
      success: '#166534',
      info: '#075985',
      warning: '#854d0e',
      danger: '#b91c1c',
    };
  }
  return {
    accent: brand,
    'on-accent': neutral(0.2, 0.035),
    text: neutral(0.95, 0.008),
    muted: neutral(0.75, 0.025),
    surface: neutral(0.235, 0.01),
    subtle: neutral(0.29, 0.013),
    border: neutral(0.36, 0.016),
    outline: neutral(0.59, 0.025),
    success: '#6ee7a0',
    info: '#7dd3fc',
    warning: '#fcd34d',
    danger: '#fca5a5',
  };
}

/** A step in lightness that is smaller than the step between two hex colours. */
const PRECISION = 0.0005;

/** The role's own colour if it has enough contrast, and otherwise the nearest one of its hue that has. */
function nearestReadable(role: Role, colours: Colours, scheme: Scheme): string {
  if (!shortfallOf(role, colours)) return colours[role];
  const start = toOklch(colours[role]);
  const at = (l: number): string => toHex({ ...start, l });
  let failing = start.l;
  let passing = scheme === 'light' ? 0 : 1;
  while (Math.abs(passing - failing) > PRECISION) {
    const middle = (passing + failing) / 2;
    if (shortfallOf(role, { ...colours, [role]: at(middle) })) failing = middle;
    else passing = middle;
  }
  return at(passing);
}

/** A role comes after those that are mixed into its backgrounds, so the others make way for the accent. */
const MOVABLE: Role[] = ['accent', 'outline', 'muted', ...STATUSES];

function coloursFor(brand: string, scheme: Scheme): Colours {
  const colours = draft(brand, scheme);
  for (const role of MOVABLE) colours[role] = nearestReadable(role, colours, scheme);
  return colours;
}

function explainAccent(brand: string, colours: Colours, scheme: Scheme): string[] {
  const shortfall = shortfallOf('accent', { ...colours, accent: brand });
  if (!shortfall) return [];
  const { against, ratio, least } = shortfall;
  return [
    `In ${scheme} mode the accent is ${colours.accent}, which is ${scheme === 'light' ? 'darker' : 'lighter'}: ` +
      `${brand} against ${against} has a contrast of ${formatRatio(ratio)}, and needs ${least}:1.`,
  ];
}

/** A light and a dark scheme in which every pair meets WCAG AA. Throws for what is not an opaque colour. */
export function createTheme(written: string): Theme {
  const { hex: brand, isApproximate } = readBrand(written);
  const schemes = { light: coloursFor(brand, 'light'), dark: coloursFor(brand, 'dark') };
  const notes = [
    ...(isApproximate ? [`${written.trim()} is outside sRGB, where the nearest colour is ${brand}.`] : []),
    ...SCHEMES.flatMap((scheme) => explainAccent(brand, schemes[scheme], scheme)),
  ];
  return { brand, ...schemes, notes };
}
