import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { fuzz } from '../../test/support/fuzz.js';
import { formatForEditing, formatInFull, formatNumber } from './format.js';
import { parseNumber } from './parse.js';
import { isOnStep, stepFrom } from './step.js';

const RUNS = fuzz(5, 600);
const locale = fc.constantFrom('en', 'de', 'fr', 'de-CH', 'en-IN', 'ar-EG', 'ja');
const notation = fc.record({
  locale,
  format: fc.constantFrom('decimal', 'currency', 'percent', 'compact'),
  currency: fc.constantFrom('USD', 'EUR', 'JPY', 'EGP', 'CHF'),
});

describe('parseNumber', () => {
  const readings = {
    en: {
      ' \t1,234.5\r\n': 1234.5,
      '1\u202f234': 1234,
      '1’234': 1234,
      '$ 5': 5,
      '-€.5': -0.5,
      '−3': -3,
      '１２．５': 12.5,
      '١٢٫٥': 12.5,
      '22%': 0.22,
      '2.1k': 2100,
      '2.11M': 2110000,
      '($1,200.50)': -1200.5,
      '12-': -12,
      '12.-': 12,
      '5 m': 'unreadable',
      '3t': 'unreadable',
      '2bn': 2e9,
      '1.5E+3': 1500,
      '5.': 5,
      '-0': 0,
      ' ': null,
      '1,5': 'ambiguous',
      '0,123': 'ambiguous',
      '1.234,5': 'ambiguous',
      '1.2.3': 'ambiguous',
      '12 34': 'ambiguous',
      '1\t234': 'unreadable',
      '2²': 'unreadable',
      '1-2': 'unreadable',
      '(-5)': 'unreadable',
      '5km': 'unreadable',
      '50¢': 'unreadable',
      '0x10': 'unreadable',
      '9007199254740993': 'digits',
      '1e999': 'digits',
      '1e-999': 'digits',
    },
    de: {
      '1.234,5 €': 1234.5,
      '1,5': 1.5,
      '25,-': 25,
      '1.200,-- €': 1200,
      '-25,–': -25,
      '2,5 Mio.': 2500000,
      '1.5': 'ambiguous',
      '1B': 'unreadable',
    },
    fr: { '1 234,5': 1234.5, '1.5': 1.5, '1.234': 'ambiguous', '3 Md': 3e9 },
    'de-CH': { "1'234.5": 1234.5, '1,5': 1.5, '1,234': 'ambiguous' },
    'en-IN': { '₹12,34,567': 1234567, '1,234,567': 1234567, '2Cr': 'unreadable', '12,34': 'ambiguous' },
    'ar-EG': { '١٬٢٣٤٫٥': 1234.5, '1,234.5': 1234.5, '٢٢٪': 0.22 },
    ja: { '￥１，２００': 1200, '1.5万': 15000, ー５: -5 },
  };
  for (const [locale, cases] of Object.entries(readings)) {
    it(`reads ${locale}`, () => {
      const read = Object.keys(cases).map((text) => [text, parseNumber(text, { locale })]);
      expect(Object.fromEntries(read)).to.eql(cases);
    });
  }

  it('refuses another currency', () => {
    expect(parseNumber('€5', { locale: 'en', format: 'currency', currency: 'USD' })).to.equal('currency');
  });

  it('reads back every number that it writes in full', () => {
    const number = fc.double({ noNaN: true, noDefaultInfinity: true });
    const amount = fc.integer().map((cents) => cents / 100);
    const property = fc.property(fc.oneof(number, amount), notation, (value, each) => {
      for (const format of [formatForEditing, formatInFull])
        expect(parseNumber(format(value, each), each), format(value, each)).to.equal(value + 0);
    });
    fc.assert(property, RUNS);
  });

  it('reads the abbreviations that it writes', () => {
    const property = fc.property(
      fc.integer({ min: -99, max: 99 }),
      fc.nat(12),
      locale,
      (count, power, locale) => {
        const text = formatNumber(count * 10 ** power, { locale, format: 'compact' });
        expect(parseNumber(text, { locale, format: 'compact' }), text).to.equal(count * 10 ** power);
      },
    );
    fc.assert(property, RUNS);
  });

  it('reads a damaged number by its digits and decimal sign, or gives a cause, in every locale', () => {
    const stray = fc.constantFrom(...".,' x٫٬", '');
    const property = fc.property(fc.nat(), locale, fc.nat(14), stray, (cents, locale, at, character) => {
      const written = formatInFull(cents / 100, { locale });
      const text = written.slice(0, at) + character + written.slice(at + 1);
      const reading = parseNumber(text, { locale });
      if (typeof reading === 'string') return void expect(reading).to.be.oneOf(['unreadable', 'ambiguous']);
      const decimal = { de: /[,٫]/, fr: /[.,٫]/, 'de-CH': /[.,٫]/ }[locale] ?? /[.٫]/;
      const latin = text.replace(/[٠-٩]/g, (digit) => String('٠١٢٣٤٥٦٧٨٩'.indexOf(digit)));
      const plain = latin
        .split(decimal)
        .map((part) => part.replace(/\D/g, ''))
        .join('.');
      expect(reading, text).to.equal(plain ? Number(plain) : null);
    });
    fc.assert(property, fuzz(5, 3000));
  });

  it('gives any text the value that a plain grammar gives it, or a cause', () => {
    const text = fc.string({ unit: fc.constantFrom(...'1205', '000', '345', ...',.- x'), maxLength: 6 });
    const property = fc.property(text, fc.constantFrom('en', 'de'), (english, locale) => {
      const typed =
        locale === 'en' ? english : english.replace(/[.,]/g, (sign) => (sign === '.' ? ',' : '.'));
      const reading = parseNumber(typed, { locale });
      if (typeof reading === 'string') {
        expect(reading).to.be.oneOf(['unreadable', 'ambiguous', 'digits']);
        expect(english).not.to.match(/^-?\d{1,9}(\.\d+)?$/);
      } else if (reading === null) expect(english.trim()).to.equal('');
      else {
        // Dashes in place of the decimals are no sign.
        const plain = english.replace(/(?<=\d)[.,] ?-+ *$/, '');
        expect(plain).not.to.match(/x|,(?!\d{3}(\D|$))|\..*[.,]/);
        const isNegative = plain.includes('-');
        expect(reading).to.equal(Number(english.replace(/[, -]/g, '')) * (isNegative ? -1 : 1) + 0);
      }
    });
    fc.assert(property, fuzz(5, 4000));
  });
});

describe('stepFrom', () => {
  it('does not drift', () => {
    let value = 0;
    for (let count = 1; count <= 300; count++) {
      value = stepFrom(value, 1, { step: 0.01 });
      expect([value, isOnStep(value, { step: 0.01 })]).to.eql([count / 100, true]);
    }
    expect(stepFrom(1.1, -1, {})).to.equal(0.1);
  });

  it('keeps to the steps and the range', () => {
    const range = { min: 1, max: 10, step: 2 };
    const from = (value, count) => stepFrom(value, count, range);
    expect([from(4, 1), from(4, -1), from(7, 10), from(null, -1), from(20, 1), from(20, -1)]).to.eql([
      5, 3, 9, 1, 20, 9,
    ]);
  });
});
