import { expect, fixture } from '@open-wc/testing';
import fc from 'fast-check';
import '../../src/entries/numeric.js';
import { observable } from '../../src/signals/index.js';
import { fuzz } from '../../test/support/fuzz.js';
import './define.js';

const REFUSED = 'refused';

function readByElement(input, text, { locale, style, currency }) {
  Object.assign(input, { locale, format: style, currency });
  const field = input.shadowRoot.querySelector('input');
  field.value = text;
  field.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  return input.validity.badInput ? REFUSED : input.value;
}

function readByExtender(text, numeric) {
  const number = observable<number | null>(7).extend({ numeric });
  number.formatted(text);
  return number.isReadable() ? number() : REFUSED;
}

describe('<number-input> and the numeric extender', () => {
  const ENGLISH = { locale: 'en', style: 'decimal', currency: undefined };
  let input;
  beforeEach(async () => {
    input = await fixture('<number-input label="Sum"></number-input>');
  });

  const readByBoth = (text, options) => [readByElement(input, text, options), readByExtender(text, options)];

  for (const [text, expected] of [
    ["1'234.5", 1234.5],
    ['9007199254740991', 9007199254740991],
    ['9007199254740993', REFUSED],
    ['9007199254740990.5', REFUSED],
    ['0.12345678901234567890', REFUSED],
    ['0.30000000000000004', 0.1 + 0.2],
    ['1.50000000000000000000', 1.5],
    ['1e21', 1e21],
  ]) {
    it(`both give ${expected} for ${text}`, () => {
      expect(readByBoth(text, ENGLISH)).to.eql([expected, expected]);
    });
  }

  it('both keep every digit of a whole number, or refuse it', () => {
    const property = fc.property(fc.bigInt(-(10n ** 19n), 10n ** 19n), fc.nat(6), (long, dropped) => {
      const whole = long / 10n ** BigInt(dropped);
      const expected = String(Number(whole)) === String(whole) ? Number(whole) : REFUSED;
      expect(readByBoth(String(whole), ENGLISH)).to.eql([expected, expected]);
    });
    fc.assert(property, fuzz(13, 200));
  });

  it('agree on any text', () => {
    const notation = fc
      .tuple(
        fc.constantFrom('en', 'de', 'fr', 'de-CH', 'en-IN', 'ar-EG', 'ja', 'sv_SE.UTF-8'),
        fc.constantFrom(['decimal'], ['percent'], ['currency', 'USD'], ['currency', 'EUR']),
      )
      .map(([locale, [style, currency]]) => ({ locale, style, currency }));
    const digits = fc.string({
      unit: fc.constantFrom(...'1250٣５', '000', '345', '9007199254740993', ...".,' ’٫"),
      maxLength: 4,
    });
    const before = fc.constantFrom('', '', '', '-', '−', '(', '+', '$', '€ ');
    const after = fc.constantFrom('', '', '', '-', ')', '%', ' €', 'k', ' Mio.', 'e3', 'x');
    const outcomes = new Set();
    const property = fc.property(before, digits, after, notation, (prefix, body, suffix, options) => {
      const [byElement, byExtender] = readByBoth(prefix + body + suffix, options);
      expect(byElement).to.equal(byExtender);
      outcomes.add(typeof byElement);
    });
    fc.assert(property, fuzz(13, 1000));
    expect([...outcomes]).to.include.members(['number', 'string']);
  });
});
