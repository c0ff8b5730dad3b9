import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { applyMask, countMissing, parseMask } from '../../elements/masked-input/mask.js';
import { types } from '../../src/element/index.js';
import { captureWarnings, mount, withProperties } from '../support/element-kit.js';
import { fuzz } from '../support/fuzz.js';

const RUNS = fuzz(8, 400);

const joined = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((all) => all.join(''));
const space = joined(' ', '\t', '\r\n', '\u00a0', '\u202f', '\ufeff');
const padded = (text) => fc.tuple(space, space).map(([before, after]) => before + text + after);
const noise = fc.oneof(
  fc.string({ unit: 'binary' }),
  joined(...'019-+.,e x[]{}":\\/(T', 'null', 'true', 'Infinity', '2024-02-', '29', '10:30', '__proto__'),
);

const date = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
const json = fc.jsonValue({ stringUnit: fc.constantFrom(...'a"\\ \u00a0\ufeffé\n') });
const spelled = (value) =>
  space.map((gap) => [
    JSON.stringify(value, null, 1).replaceAll('\n', gap),
    JSON.parse(JSON.stringify(value)),
  ]);

/** For each type, pairs of an attribute and the value that it stands for. */
const KINDS: Record<string, [any, fc.Arbitrary<any>]> = {
  number: [types.Number, fc.double({ noNaN: true }).map((value) => [String(value), value + 0])],
  boolean: [
    types.Boolean,
    fc.boolean().chain((value) => fc.mixedCase(fc.constant(`${value}`)).map((text) => [text, value])),
  ],
  date: [types.Date, date.map((value) => [value.toISOString(), value])],
  array: [types.Array, fc.array(json, { maxLength: 3 }).chain(spelled)],
  object: [types.Object, json.chain((inner) => spelled({ inner }))],
  choice: [types.oneOf('small', 'größer'), fc.constantFrom(['SMALL', 'small'], ['Größer', 'größer'])],
  pattern: [types.RegExp, fc.constantFrom(['/a+/i', /a+/i], ['/[/]/', /[/]/])],
  either: [
    types.oneOfType(Number, Array),
    fc.integer().chain((n) => fc.constantFrom([`${n}`, n], [`[${n}]`, [n]])),
  ],
};

describe('an attribute', () => {
  const warnings = captureWarnings();

  for (const [kind, [type, pairs]] of Object.entries(KINDS)) {
    const Element = withProperties({ given: { type } });

    it(`of the ${kind} type gives back the value that was written, whatever the white space`, async () => {
      const element = await mount(Element);
      const written = pairs.chain(([text, value]) => padded(text).map((text) => [text, value]));
      const property = fc.property(written, ([text, value]) => {
        element.setAttribute('given', text);
        expect(element.given).to.eql(value);
      });
      fc.assert(property, RUNS);
      expect(warnings).to.eql([]);
    });

    it(`of the ${kind} type takes any text as such a value, or keeps the last and warns`, async () => {
      const element = await mount(Element);
      const [[good]] = fc.sample(pairs, { seed: 8, numRuns: 1 });
      const damaged = fc
        .tuple(pairs, fc.nat(30), noise)
        .map(([[text], at, junk]) => text.slice(0, at) + junk + text.slice(at + 1));
      const property = fc.property(fc.oneof(noise, damaged), (text) => {
        element.setAttribute('given', good);
        const last = element.given;
        warnings.length = 0;
        element.setAttribute('given', text);
        expect(type.test(element.given)).to.equal(true);
        if (kind === 'boolean') {
          if (warnings.length) expect(element.given).to.equal(true);
          return;
        }
        for (const warning of warnings) expect(warning).to.match(/^given=.*: expected .*; keeping /s);
        if (warnings.length) expect(element.given).to.equal(last);
      });
      fc.assert(property, RUNS);
    });
  }
});

describe('a mask', () => {
  const PLACES = { 9: [...'0379'], a: [...'aZéж漢'], '*': [...'5bß'] };
  const place = fc
    .constantFrom(...Object.keys(PLACES))
    .chain((sign) => fc.constantFrom(...PLACES[sign]).map((shown) => ({ sign, shown, typed: shown })));
  const fixed = fc
    .constantFrom(...'-( /+1x9a*\\€😀')
    .map((shown) => ({ sign: '9a*\\'.includes(shown) ? `\\${shown}` : shown, shown, typed: '' }));

  it('puts its fixed characters round what is typed, and finds that again', () => {
    const property = fc.property(
      fc.array(fc.oneof(place, fixed)),
      place,
      fc.array(fixed),
      (head, last, tail) => {
        const [pattern, value, unmasked] = ['sign', 'shown', 'typed'].map((key) =>
          [...head, last, ...tail].map((part) => part[key]).join(''),
        );
        const mask = parseMask(pattern);
        expect(applyMask(mask, unmasked, 'unmasked')).to.eql({ value, unmasked });
        expect(applyMask(mask, value, 'value')).to.eql({ value, unmasked });
        expect(countMissing(mask, unmasked)).to.equal(0);
      },
    );
    fc.assert(property, RUNS);
  });

  it('of any text makes any text fit', () => {
    const pattern = fc.oneof(joined(...'9a*\\-1😀\n'), noise).filter(Boolean);
    const property = fc.property(pattern, fc.oneof(noise, joined(...'1٢９xé😀-')), (pattern, text) => {
      const mask = parseMask(pattern);
      const { value, unmasked } = applyMask(mask, text, 'value');
      const units = value.split('');
      units.forEach((unit, at) =>
        mask[at] instanceof RegExp ? expect(unit).to.match(mask[at]) : expect(unit).to.equal(mask[at]),
      );
      expect(units.filter((_, at) => mask[at] instanceof RegExp).join('')).to.equal(unmasked);
    });
    fc.assert(property, RUNS);
  });
});
