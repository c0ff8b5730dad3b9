import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { fuzz } from '../../test/support/fuzz.js';
import { applyMask, outlineOf, parseMask } from './mask.js';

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
