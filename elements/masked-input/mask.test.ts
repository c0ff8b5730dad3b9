import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { fuzz } from '../../test/support/fuzz.js';
import { applyMask, outlineOf, parseMask } from './mask.js';
import { readMask } from './read-mask.js';

describe('masks', () => {
  it('takes an escaped character as fixed', () => {
    expect(outlineOf(parseMask(String.raw`\9\a\*\\9a*`))).to.equal('9a*\\___');
  });

  it('tells a fixed digit from a typed one', () => {
    const mask = parseMask('1-999');
    expect(applyMask(mask, '123', 'unmasked').value).to.equal('1-123');
    expect(applyMask(mask, '1-23', 'value').unmasked).to.equal('23');
  });

  it('gives the same result from either side, for any mask and text', () => {
    const from = (characters) => fc.string({ unit: fc.constantFrom<string>(...characters) });
    const property = fc.property(from('99a*-( 1x\\'), from('1٢９xé-( '), (pattern, text) => {
      const mask = parseMask(pattern);
      const result = applyMask(mask, text, 'value');
      expect(applyMask(mask, result.value, 'value')).to.eql(result);
      expect(applyMask(mask, result.unmasked, 'unmasked')).to.eql(result);
    });
    fc.assert(property, fuzz(5, 1000));
  });
});

describe('readMask', () => {
  const MISFIT = undefined;
  const readings = {
    '(999) 999-9999': {
      '202.555.0123': '(202) 555-0123',
      '\u202a202\u00a0555\u20110123\u202c\n': '(202) 555-0123',
      '20 25 55 01 23': '(202) 555-0123',
      '２０２５５５': '(202) 555',
      ' ': '',
      '+1 202 555 0123': MISFIT,
      '1-202-555-0123': MISFIT,
      '+49 30 123456': MISFIT,
      '202 555 0123 x45': MISFIT,
      '2O2 555 01234': MISFIT,
      '1-800-FLOWERS': MISFIT,
      '202555\n0123': MISFIT,
      'n/a': MISFIT,
    },
    '+1 (999) 999-9999': {
      '+1 202 555 0123': '+1 (202) 555-0123',
      '12025550123': '+1 (202) 555-0123',
      '(202) 555-0123': '+1 (202) 555-0123',
      '123 555 0123': '+1 (123) 555-0123',
      '1 202 555 012': '+1 (202) 555-012',
      '1202555012': MISFIT,
      '+2025550123': MISFIT,
    },
    '9999 9999': { '1234-5678': '1234 5678', '12-345-678': '1234 5678', '-12345678': MISFIT },
    '99/99/99': { '010227': '01/02/27', '01.02.27': '01/02/27', '1/2/2027': MISFIT, '12/2027': MISFIT },
    '99-99-9999': { '2027-03-05': MISFIT },
    '999.99': { '123,45': '123.45', '12.345': MISFIT },
    '99999': { '12.345': MISFIT, '12345-6789': MISFIT },
    'AB-999 kg': { ab123: 'AB-123 kg', '123': 'AB-123 kg', 'CD-123': MISFIT },
    aaa: { 'e\u0301te\u0301': 'été' },
  };
  for (const [pattern, cases] of Object.entries(readings)) {
    it(`reads for ${pattern}`, () => {
      const read = Object.keys(cases).map((text) => [
        text,
        readMask(parseMask(pattern), text, 'value')?.value,
      ]);
      expect(Object.fromEntries(read)).to.eql(cases);
    });
  }
});
