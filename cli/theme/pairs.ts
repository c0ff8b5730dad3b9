// The colours that the elements draw on each other. The shares are those of `color-mix()` in their styles.
import { contrast, mix, toRgb, type Rgb } from './colour.js';
import { STATUSES, type Colours, type Role } from './roles.js';

/** A role's colour, or a mix of some. */
type Paint = Role | { base: Paint; tint: Role; share: number };

export interface Pair {
  /** The role that has to change if the two are too close. */
  role: Role;
  /** What it is seen against, in words. */
  against: string;
  paints: [Paint, Paint];
  /** The contrast that WCAG AA asks for. */
  least: number;
}

const TEXT = 4.5;
/** Edges, icons and focus rings. */
const GRAPHIC = 3;

const tinted = (base: Paint, tint: Role, share: number): Paint => ({ base, tint, share });

const SELECTED = tinted('surface', 'accent', 0.11);
const TAG = tinted('surface', 'accent', 0.13);

/** How much of the text's colour a button takes on. */
const BUTTON_TINTS = Object.entries({ hovered: 0.1, pressed: 0.16 });

/** The backgrounds of a row in a list. */
const ROWS = Object.entries<Paint>({ plain: 'surface', hovered: 'subtle', selected: SELECTED });

/** `front` is the role as it is drawn there, if that is a mix. */
function pair(role: Role, against: string, back: Paint, least = TEXT, front: Paint = role): Pair {
  return { role, against, paints: [front, back], least };
}

const FILLS: Role[] = ['accent', ...STATUSES];
const TONES: Role[] = ['muted', ...STATUSES];

/** The plainest pairs of each role come first. A tooltip is `text` and `surface` the other way round. */
export const PAIRS: Pair[] = [
  ...(['text', 'muted', ...FILLS] as const).flatMap((role) => [
    pair(role, 'surface', 'surface'),
    pair(role, 'subtle', 'subtle'),
  ]),
  ...FILLS.map((role) => pair(role, 'on-accent', 'on-accent')),
  pair('outline', 'surface', 'surface', GRAPHIC),

  pair('text', 'a selected row', SELECTED),
  pair('muted', 'a selected row', SELECTED),
  pair('accent', 'a selected row', SELECTED, GRAPHIC),
  pair('text', 'a tag', TAG),
  pair('muted', 'a tag', TAG, GRAPHIC),
  pair('accent', 'a tag', TAG, GRAPHIC),
  pair('text', 'a read-only tag', tinted('surface', 'outline', 0.3)),
  pair('muted', 'the mark of a read-only checkbox', 'on-accent', GRAPHIC),
  pair('accent', 'the track of a progress bar', 'border', GRAPHIC),
  pair('accent', 'a hovered drop zone', tinted('surface', 'accent', 0.07)),
  pair('accent', 'a chosen like button', tinted('surface', 'accent', 0.1)),
  pair('danger', 'a chosen dislike button', tinted('surface', 'danger', 0.1)),

  ...BUTTON_TINTS.flatMap(([state, share]) => {
    const pale = tinted('surface', 'text', share);
    return [
      pair('text', `a ${state} secondary button`, pale),
      pair('accent', `a ${state} ghost button`, pale, TEXT, tinted('accent', 'text', share * 2)),
      ...FILLS.map((role) =>
        pair(role, `on-accent in a ${state} button`, 'on-accent', TEXT, tinted(role, 'text', share)),
      ),
    ];
  }),

  ...ROWS.flatMap(([state, row]) =>
    TONES.map((role) => pair(role, `its badge in a ${state} row`, tinted(row, role, 0.11))),
  ),
];

function colourOf(paint: Paint, colours: Colours): Rgb {
  if (typeof paint === 'string') return toRgb(colours[paint]);
  return mix(colourOf(paint.base, colours), toRgb(colours[paint.tint]), paint.share);
}

/** A pair whose `ratio` is below what it needs. */
export interface Shortfall extends Pair {
  ratio: number;
}

/** The first pair of a role that has too little contrast, if there is one. */
export function shortfallOf(role: Role, colours: Colours): Shortfall | undefined {
  for (const each of PAIRS) {
    if (each.role !== role) continue;
    const ratio = contrast(colourOf(each.paints[0], colours), colourOf(each.paints[1], colours));
    if (ratio < each.least) return { ...each, ratio };
  }
  return undefined;
}

/** Rounds down, so that a ratio that falls short never reads as enough. */
export const formatRatio = (ratio: number): string => `${Math.floor(ratio * 10) / 10}:1`;
