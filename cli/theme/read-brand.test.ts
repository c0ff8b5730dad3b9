import { describe, it } from 'node:test';
import { expect } from 'chai';
import { readBrand } from './read-brand.js';

const SPELLINGS = {
  '#00aa77': [
    ...['#0a7', '0a7', '#00AA77', '00aa77', '  #0A7\n', '# 0a7', '0x00AA77', '#0a7f', '#00aa77ff', '#0a7;'],
    ...["'#0a7'", '"#0a7"', '“#0a7”', '\u00a0#0a7'],
    ...['rgb(0,170,119)', 'RGB( 0 , 170 , 119 )', 'rgb (0 170 119)', 'rgba(0, 170, 119, 1)'],
    ...['rgb(0 170 119 / 100%)', 'rgb(0% 66.7% 46.7%)', 'color(srgb 0 0.667 0.467)'],
    ...[
      'hsl(162, 100%, 33.3%)',
      'HSL(162deg 100% 33.3%)',
      'hsl(162°, 100, 33.3)',
      'hsl(0.45turn 100% 33.3%)',
    ],
    'hwb(162 0% 33.3%)',
  ],
  '#ff0000': [
    'red',
    'RED',
    'oklch(62.8% 0.2577 29.23)',
    'OKLCH(0.628, 0.2577, 29.23)',
    'lab(54.29 80.8 69.89)',
  ],
  '#add8e6': ['lightblue', 'LightBlue', 'light blue', 'light-blue'],
  '#ffffff': ['white', 'oklch(100% 0 0)', 'oklch(1 0 none)'],
  '#000000': ['000', 'rgb(none none none)'],
  '#123456': ['123456'],
};

const NOT_COLOURS = [
  ...[
    '',
    '#',
    '#0a',
    '#00aa7',
    '#00aa777',
    '#ggg',
    '##0a7',
    'tael',
    'currentColor',
    'constructor',
    '12 34 56',
  ],
  ...[
    'var(--brand)',
    'rgb(0, 170)',
    'rgb(1px 2 3)',
    'rgb(1 2 3) red',
    'oklch(0,6 0,1 150)',
    'color(',
    'cmyk(0 0 0)',
  ],
  ...['oklch(0.5 1e999 0)', '#0a7; color: red', 'red */ body {'],
];

describe('a brand', () => {
  for (const [hex, spellings] of Object.entries(SPELLINGS)) {
    it(`is ${hex} however that is written`, () => {
      for (const text of spellings) expect(readBrand(text), text).to.eql({ hex, isApproximate: false });
    });
  }

  it('is brought into sRGB, and says so', () => {
    expect(readBrand('rgb(300 0 -5)')).to.eql({ hex: '#ff0000', isApproximate: true });
    for (const text of ['color(display-p3 0 1 0)', 'oklch(85% 0.4 145)'])
      expect(readBrand(text), text).to.satisfy(
        ({ hex, isApproximate }) => isApproximate && /^#00f/.test(hex),
      );
  });

  it('is refused by name if it is no colour', () => {
    for (const text of NOT_COLOURS) expect(() => readBrand(text), text).to.throw(`"${text}" is not a colour`);
  });

  it('is refused by name if it is translucent', () => {
    for (const text of [
      '#0a78',
      '#00aa7780',
      'rgba(0, 170, 119, .5)',
      'hsl(162 100% 33% / 99%)',
      'transparent',
    ])
      expect(() => readBrand(text), text).to.throw(`"${text}" is translucent`);
  });
});
