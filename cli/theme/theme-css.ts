// A theme as a stylesheet, with the tiers and classes of theme.css.
import { createTheme, type Theme } from './create-theme.js';
import { PALETTE_ENTRIES, SCHEMES, STATUSES, type Role } from './roles.js';

const ENTRIES = Object.entries(PALETTE_ENTRIES);

const declare = (tokens: string[][]): string =>
  tokens.map(([name, value]) => `--ko-${name}: ${value};`).join('\n    ');

function palette(theme: Theme): string[][] {
  const colours = new Map(
    ENTRIES.flatMap(([role, entry]) => SCHEMES.map((scheme) => [entry[scheme], theme[scheme][role as Role]])),
  );
  return [...colours].sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }));
}

/** The layer behind a dialog, which is translucent and has no text on it. */
export const backdropOf = (theme: Theme): string => `light-dark(${theme.dark['on-accent']}80, #000a)`;

export function themeCss(theme: Theme): string {
  const roles = ENTRIES.map(([role, { light, dark }]) => [
    `color-${role}`,
    `light-dark(var(--ko-${light}), var(--ko-${dark}))`,
  ]);
  const statuses = STATUSES.map((role) => [
    `color-${role}`,
    `light-dark(${theme.light[role]}, ${theme.dark[role]})`,
  ]);
  return `/* Written by \`knockon theme --brand "${theme.brand}"\`. A rule of your own, outside any layer, wins over these. */

/* This puts the theme over knockon/theme.css, whichever is loaded first. */
@layer knockon, knockon-theme;

@layer knockon-theme {
  /* 1. The palette. No element reads it. */
  :root {
    color-scheme: light dark;

    ${declare(palette(theme))}
  }

  /* 2. The roles, which elements read. A \`.ko-theme\` works them out again, from a palette that is set on it. */
  :root,
  .ko-theme {
    ${declare(roles)}
  }

  :root {
    ${declare([...statuses, ['color-backdrop', backdropOf(theme)]])}
  }

  .ko-light {
    color-scheme: light;
  }

  .ko-dark {
    color-scheme: dark;
  }

  @media (prefers-contrast: more) {
    :root,
    .ko-theme {
      --ko-color-muted: var(--ko-color-text);
      --ko-color-border: var(--ko-color-outline);
    }
  }
}
`;
}

/** The brand that a stylesheet says it was written from. */
export const brandIn = (css: string): string | undefined =>
  /`knockon theme --brand "(#[\da-f]{6})"`/.exec(css)?.[1];

/** Whether a stylesheet is just what its brand gives. Formatters and Git may have changed its white space. */
export function isUnedited(css: string): boolean {
  const brand = brandIn(css);
  const squeeze = (text: string): string => text.replace(/\s/g, '');
  return !!brand && squeeze(css) === squeeze(themeCss(createTheme(brand)));
}
