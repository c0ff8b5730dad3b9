// The colour tokens of theme.css. A test holds the two files to the same names.

export const SCHEMES = ['light', 'dark'] as const;
export type Scheme = (typeof SCHEMES)[number];

export const STATUSES = ['success', 'info', 'warning', 'danger'] as const;

/** For each role that comes from the palette, its entry there in each scheme. */
export const PALETTE_ENTRIES = {
  accent: { light: 'brand-600', dark: 'brand-300' },
  'on-accent': { light: 'neutral-0', dark: 'brand-950' },
  text: { light: 'neutral-950', dark: 'neutral-100' },
  muted: { light: 'neutral-600', dark: 'neutral-300' },
  surface: { light: 'neutral-0', dark: 'neutral-900' },
  subtle: { light: 'neutral-50', dark: 'neutral-800' },
  border: { light: 'neutral-200', dark: 'neutral-700' },
  outline: { light: 'neutral-400', dark: 'neutral-500' },
} as const;

/** What follows `--ko-color-` in the name of an opaque token. */
export type Role = keyof typeof PALETTE_ENTRIES | (typeof STATUSES)[number];

/** The colours of one scheme. */
export type Colours = Record<Role, string>;
