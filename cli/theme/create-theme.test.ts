import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { filesIn } from '../shared/files.js';
import { toOklch } from './colour.js';
import { createTheme } from './create-theme.js';
import { shortfallOf } from './pairs.js';
import { themeCss } from './theme-css.js';

const HARD = [
  '#fff',
  '#000',
  '#777',
  '#ff0',
  '#39ff14',
  '#0ff',
  '#f0f',
  '#f00',
  '#00f',
  '#010101',
  '#fffffe',
];
const STATUSES = ['success', 'info', 'warning', 'danger'];

// WCAG's formula and the elements' mixes, written out again without the code under test.
const channels = (hex) => (hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex).match(/\w\w/g);
const levels = (hex) => channels(hex).map((digits) => parseInt(digits, 16));
const blend = (base, tint, percent) => base.map((level, at) => level + ((tint[at] - level) * percent) / 100);

function ratio(...colours) {
  const linear = (level) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
  const [one, other] = colours
    .map((colour) => colour.map((level) => linear(level / 255)))
    .map(([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05);
  return Math.max(one / other, other / one);
}

/** The colour of each role that a stylesheet gives in one scheme. */
function rolesIn(css, scheme) {
  const valueOf = (name) => new RegExp(`${name}: (.+);`).exec(css)[1];
  const roles = [...css.matchAll(/--ko-color-(?!backdrop)([\w-]+): light-dark\((.+), (.+)\);/g)];
  return Object.fromEntries(
    roles.map(([, role, light, dark]) => [
      role,
      (scheme === 'light' ? light : dark).replace(/var\((.+)\)/, (_, name) => valueOf(name)),
    ]),
  );
}

/** What falls short of WCAG AA, with how near the accent comes to that. */
function audit(roles) {
  const colour = Object.fromEntries(Object.entries(roles).map(([role, hex]) => [role, levels(hex)]));
  const { accent, text, muted, surface, subtle, outline, border, danger } = colour;
  const selected = blend(surface, accent, 11);
  const tag = blend(surface, accent, 13);
  const pairs = [
    ...[surface, subtle, blend(surface, accent, 10)].map((back) => ['accent', accent, back, 4.5]),
    ...[selected, tag, border].map((back) => ['accent', accent, back, 3]),
    ...[10, 16].map((tint) => ['accent', blend(accent, text, tint * 2), blend(surface, text, tint), 4.5]),
    ...[surface, subtle, selected, tag, blend(surface, outline, 30), blend(surface, text, 16)].map((back) => [
      'text',
      text,
      back,
      4.5,
    ]),
    ...[surface, subtle].map((back) => ['outline', outline, back, 3]),
    ['muted', muted, tag, 3],
    ['danger', danger, blend(surface, danger, 10), 4.5],
  ];
  for (const role of ['accent', ...STATUSES])
    for (const tint of [0, 10, 16])
      pairs.push([role, colour['on-accent'], blend(colour[role], text, tint), 4.5]);
  for (const role of ['muted', ...STATUSES]) {
    for (const row of [surface, subtle, selected])
      for (const tint of [0, 11]) pairs.push([role, colour[role], blend(row, colour[role], tint), 4.5]);
  }
  const margins = pairs.map(([role, front, back, least]) => [role, ratio(front, back) / least]);
  return {
    failures: margins.filter(([, margin]) => margin < 1),
    accentMargin: Math.min(...margins.filter(([role]) => role === 'accent').map(([, margin]) => margin)),
  };
}

function checkTheme(brand) {
  const theme = createTheme(brand);
  for (const scheme of ['light', 'dark']) {
    const roles = rolesIn(themeCss(theme), scheme);
    const { failures, accentMargin } = audit(roles);
    expect(failures, `${brand} in ${scheme}`).to.eql([]);
    const isExact = roles.accent === theme.brand;
    expect(
      theme.notes.some((note) => note.includes(`${scheme} mode the accent is ${roles.accent}`)),
    ).to.equal(!isExact);
    if (isExact) continue;
    // It had to move, it has gone no further than it had to, and it has kept its hue.
    expect(audit({ ...roles, accent: theme.brand }).accentMargin).to.be.below(1.02);
    expect(accentMargin).to.be.below(1.04);
    const [from, to] = [theme.brand, roles.accent].map(toOklch);
    if (from.c > 0.05) expect(Math.abs(((to.h - from.h + 540) % 360) - 180)).to.be.below(3);
  }
}

describe('a theme', () => {
  for (const brand of HARD) it(`meets WCAG AA from ${brand}`, () => checkTheme(brand));

  it('meets WCAG AA from any colour, as near to it as that allows', () => {
    const level = fc.noBias(fc.integer({ min: 0, max: 255 }));
    const percent = fc.noBias(fc.integer({ min: 0, max: 100 }));
    const brands = fc.oneof(
      fc.tuple(level, level, level).map((rgb) => `rgb(${rgb.join(' ')})`),
      fc.tuple(percent, percent, level).map(([l, c, h]) => `oklch(${l}% ${c}% ${h * 1.4})`),
    );
    fc.assert(fc.property(brands, checkTheme), { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
  });

  it('has the brand itself where that passes, and says why not elsewhere', () => {
    expect(createTheme('#4f46e5').light.accent).to.equal('#4f46e5');
    const { dark, notes } = createTheme('yellow');
    expect(dark.accent).to.equal('#ffff00');
    expect(notes).to.have.length(1);
    expect(notes[0]).to.match(/darker: #ffff00 against surface has a contrast of 1:1, and needs 4.5:1/);
  });

  it('has grey neutrals for a grey brand', () => {
    const { light, dark } = createTheme('grey');
    for (const hex of [light.subtle, light.text, dark.surface])
      expect(new Set(channels(hex)).size).to.equal(1);
  });

  it('declares the colour tokens of theme.css, and takes each role from the same place', () => {
    const outline = (css) =>
      [
        ...new Set(
          css.match(/--ko-(brand|neutral|color)-[\w-]+:.+/g).map((line) => line.replace(/#\w+/g, '#')),
        ),
      ].sort();
    expect(outline(themeCss(createTheme('#0a7')))).to.eql(outline(readFileSync('theme.css', 'utf8')));
  });
});

describe('the pairs', () => {
  it('are met by the default theme', () => {
    for (const scheme of ['light', 'dark']) {
      const roles = rolesIn(readFileSync('theme.css', 'utf8'), scheme);
      expect(Object.keys(roles).flatMap((role) => shortfallOf(role, roles) ?? [])).to.eql([]);
    }
  });

  it("cover each mix in the elements' styles: a new or changed one belongs in pairs.ts, and then here", () => {
    const mixes = filesIn('elements')
      .filter((path) => path.endsWith('.styles.ts'))
      .flatMap(
        (path) => readFileSync(`elements/${path}`, 'utf8').match(/color-mix\(.+\)|--_tint: \d+%/g) ?? [],
      )
      .filter((text) => !text.includes('Canvas'))
      .map((text) => text.replace(/color-mix\(in srgb, |\)$|[${}]/g, ''));
    expect([...new Set(mixes)]).to.have.members([
      'accent 7%, surface',
      'accent 11%, surface',
      'accent 13%, surface',
      'outline 30%, surface',
      'subtle 60%, surface',
      'var(--_tone) 10%, surface',
      'var(--_tone) 11%, transparent',
      'var(--_fill), text var(--_tint, 0%)',
      'accent, text calc(var(--_tint, 0%) * 2)',
      '--_tint: 0%',
      '--_tint: 10%',
      '--_tint: 16%',
    ]);
  });
});
