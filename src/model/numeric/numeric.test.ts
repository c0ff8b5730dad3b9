import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import '../../entries/numeric.js';
import { observable, scope } from '../../signals/index.js';

const field = (value, options = {}) => observable(value).extend({ numeric: { locale: 'en-US', ...options } });
const USD = { style: 'currency', currency: 'USD' };

describe('the numeric extender', () => {
  it('keeps the raw number and follows observable options', () => {
    const [precision, locale] = [observable(2), observable('en-US')];
    const price = field(1234.5678, { precision, locale });
    const shown = [price.formatted()];
    price.formatted.subscribe((text) => shown.push(text));
    precision('0');
    locale('de');
    precision('');
    expect([price(), shown]).to.eql([1234.5678, ['1,234.57', '1,235', '1.235', '1.234,568']]);
  });

  it('takes a precision alone', () => {
    const shown = [0, observable(1), true].map((numeric) => observable(1.25).extend({ numeric }).formatted());
    expect(shown).to.eql([1, 1.3, 1.25].map((number) => number.toLocaleString()));
  });

  it('shows every digit of a long number in a text', () => {
    expect(field('9007199254740993').formatted()).to.equal('9,007,199,254,740,993');
  });

  it('shows values that are not numbers', () => {
    const shown = [null, undefined, NaN, '', '2.5', 'n/a', -0.001].map((value) =>
      field(value, { precision: 2 }).formatted(),
    );
    expect(shown).to.eql(['', '', '', '', '2.50', 'n/a', '0.00']);
  });

  for (const [text, number, options] of [
    [' 1,234.567 ', 1234.567, { precision: 1 }],
    ['1 234', 1234],
    ['.5', 0.5],
    ['5.', 5],
    ['+5', 5],
    ['−5', -5],
    ['-0', 0],
    ['1e3', 1000],
    ['5.e3', 5000],
    ["1'234.5", 1234.5],
    ['5%', 0.05],
    ['2.1k', 2100],
    ['9007199254740992', 9007199254740992],
    ['0.10000000000000001', 0.1],
    ['25,-', 25, { locale: 'de' }],
    ...['25,--', '25,–', '25,—', '25,―', '25, -', '25.-', '25,=', '25,- €', '€ 25,–'].map((text) => [
      text,
      25,
      { locale: 'de' },
    ]),
    ['CHF 12.--', 12, { locale: 'de-CH', style: 'currency', currency: 'CHF' }],
    ['1 200:-', 1200, { locale: 'sv' }],
    ['₹1,500/-', 1500, { locale: 'en-IN' }],
    ['25,00-', -25, { locale: 'de' }],
    ['-.50', -0.5],
    ['–5', -5],
    ['5K', 5000],
    ['5 k', 5000],
    ['2.11M', 2110000],
    ['5 M€', 5e6, { locale: 'fr' }],
    ['5 mil', 5000, { locale: 'es' }],
    ['5 m', 5e6, { notation: 'compact' }],
    ['5 m', 5, { style: 'unit', unit: 'meter' }],
    ['5%', 5, { style: 'unit', unit: 'percent' }],
    ['1 US dollar', 1, { ...USD, currencyDisplay: 'name' }],
    ['๑๒.๕', 12.5, { numberingSystem: 'thai' }],
    ['1.5', 1.5, { locale: 'ps' }],
    ['12$50', 12.5, { locale: 'pt-CV', style: 'currency', currency: 'CVE' }],
    ['１２', 12],
    [' ', null],
    ['1.234,5', 1234.5, { locale: 'de' }],
    ['1234,5', 1234.5, { locale: 'fr' }],
    ['1.5', 1.5, { locale: 'fr' }],
    ["1'234.5", 1234.5, { locale: 'de-CH' }],
    ['12,34,567', 1234567, { locale: 'en-IN' }],
    ['$-5', -5, USD],
    ['5', 5, USD],
    ['($5.00)', -5, USD],
    ['1.1%', 0.011, { style: 'percent' }],
    ['2 liters', 2, { style: 'unit', unit: 'liter', unitDisplay: 'long' }],
    [1.5, 1.5, { locale: 'de' }],
    ['11', 10, { max: observable(10) }],
    ['-1', 0, { min: 0 }],
    ['11', 10, { max: observable('10') }],
    ['11', 11, { max: observable('') }],
    ['-1', -1, { min: NaN, max: null }],
    ['', null, { min: 1 }],
  ]) {
    it(`reads "${text}" as ${number} with ${JSON.stringify(options)}`, () => {
      const price = field(7, options);
      price.formatted(text);
      expect([price(), price.isReadable()]).to.eql([number, true]);
    });
  }

  for (const [text, options] of [
    ...[
      'abc',
      '12abc',
      '1,5',
      '0,123',
      '1,23,456',
      '1.2.3',
      '1 2',
      '-',
      '.',
      '--1',
      '(-1)',
      '0x10',
      '5²',
      '1_000',
      '9007199254740993',
      '0.12345678901234567890',
      '1e-999',
      '1e999',
      'e5',
      'Infinity',
    ].map((text) => [text]),
    ['1.5', { locale: 'de' }],
    ['1,234.5', { locale: 'de' }],
    ['€5', USD],
    ['1.234', { locale: 'ps' }],
    ...['5 m', '5m', '5 M', '5 mm', '5 t', '5 K', '5 B', '5 CR', '5 DR', '5Cr.', '25–'].map((text) => [
      text,
      {},
    ]),
    ['5 CR', { locale: 'en-IN' }],
    ['5 mm', { locale: 'pt-PT' }],
    ['5 km', { locale: 'ca' }],
    ['5 mi', { locale: 'pt' }],
    ['5 N', { locale: 'vi' }],
    ['5 G', { locale: 'fr-CA' }],
    ['5 εκ.', { locale: 'el' }],
    ['1.200,-', {}],
    ['1.200:-', {}],
    ['-,50', { locale: 'de' }],
    ['CHF –.50', { style: 'currency', currency: 'CHF' }],
    ['¥1,000-', { locale: 'ja' }],
    ['5%', USD],
    ['％5', USD],
    ['5 m', { style: 'unit', unit: 'kilometer' }],
    ['5 Mb', { style: 'unit', unit: 'megabyte' }],
    ['$5', { style: 'unit', unit: 'liter' }],
    ['1 L 234', { style: 'unit', unit: 'liter' }],
    ['1$234', USD],
    ['$', USD],
  ]) {
    it(`holds on to "${text}" with ${JSON.stringify(options)}, and to the number`, () => {
      const price = field(7, options);
      price.formatted(text);
      expect([price(), price.formatted(), price.isReadable()]).to.eql([7, text, false]);
    });
  }

  it('drops unreadable text for good when the number changes or is typed again', () => {
    const price = field(7);
    price.formatted('x');
    price(8);
    price(7);
    expect(price.formatted()).to.equal('7');
    price.formatted('x');
    price.formatted('7');
    expect([price.formatted(), price.isReadable(), price.getSubscriptionsCount()]).to.eql(['7', true, 0]);
  });

  it('has the field rewritten when the text differs and the number does not', () => {
    const price = field(10, { precision: 2, max: 10 });
    const shown = [];
    price.formatted.subscribe((text) => shown.push(text));
    for (const text of ['10', '99', '10.00', '5']) price.formatted(text);
    expect(shown).to.eql(['10.00', '10.00', '5.00']);
  });

  it('outlasts the scope that extended the observable', () => {
    const price = observable(1);
    scope(() => price.extend({ numeric: 0 }))();
    price(2);
    expect(price.formatted()).to.equal('2');
  });

  it('names a wrong precision', () => {
    expect(() => field(1, { precision: -1 })).to.throw(
      'precision must be a whole number from 0 to 20, got -1',
    );
  });

  it('reads back whatever it shows', () => {
    const locales = fc.constantFrom(
      ...'en de de-AT de-CH fr fr-CH es pt sv da pl ru hi bn ar-EG fa he ja tr nl ne ps pt-CV'.split(' '),
    );
    const styles = fc.constantFrom(
      {},
      USD,
      { ...USD, currencySign: 'accounting' },
      { ...USD, currency: 'DKK' },
      { style: 'percent' },
      { ...USD, currencyDisplay: 'name' },
      { style: 'unit', unit: 'meter' },
    );
    const property = fc.property(fc.integer(), locales, styles, (cents, locale, style) => {
      const options = { ...style, locale, precision: 2 };
      const copy = field(null, options);
      copy.formatted(field(cents / 100, options).formatted());
      expect(copy()).to.equal(cents / 100);
    });
    fc.assert(property, { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 600) });
  });
});
