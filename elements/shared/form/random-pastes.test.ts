// Each case starts from what is meant, and writes it in one of the ways that people do. Whatever is pasted, the
// control has to hold what was meant, or be invalid.
import { expect, fixture } from '@open-wc/testing';
import fc from 'fast-check';
import { fuzz } from '../../../test/support/fuzz.js';
import { paste } from '../../../test/support/paste.js';
import '../../date-input/define.js';
import '../../masked-input/define.js';
import '../../number-input/define.js';

/** What a text means when it is no value of the field at all. */
const NOTHING = Symbol('nothing');

/** Does what the browser does for a paste over all of a text field. A scripted `paste` inserts nothing by itself. */
function pasteText(control, text) {
  const field = control.shadowRoot.querySelector('input');
  const init = { inputType: 'insertFromPaste', data: text, bubbles: true, composed: true, cancelable: true };
  field.select();
  if (!field.dispatchEvent(new InputEvent('beforeinput', init))) return;
  field.setRangeText(text, 0, field.value.length, 'end');
  field.dispatchEvent(new InputEvent('input', init));
}

/** Runs the cases. `enter` returns what the text means. Refusing everything does not pass. */
function expectMeantOrInvalid(control, cases, enter) {
  const outcomes = { read: 0, refused: 0 };
  const property = fc.property(cases, (each) => {
    const meant = enter(each);
    outcomes[control.validity.valid ? 'read' : 'refused']++;
    if (control.validity.valid) expect(control.value).to.equal(meant);
  });
  fc.assert(property, fuzz(14, 1500));
  expect(outcomes.read).to.be.above(outcomes.refused / 10);
  expect(outcomes.refused).to.be.above(0);
}

describe('whatever is pasted', () => {
  it('<number-input> holds the number that it means, or is invalid', async () => {
    const control: any = await fixture('<number-input></number-input>');
    const cases = fc.record({
      whole: fc.oneof(fc.integer({ min: 1, max: 999 }), fc.integer({ min: 1000, max: 99_999_999 })),
      locale: fc.constantFrom('en', 'de', 'de-CH', 'fr', 'sv', 'en-IN', 'pt-PT', 'ca', 'da', 'nl', 'tr'),
      format: fc.constantFrom('decimal', 'currency'),
      useGrouping: fc.boolean(),
      minus: fc.constantFrom('', '', '-', '−', '–'),
      ending: fc.oneof(
        fc.constantFrom('', 'cents', '%'),
        fc
          .tuple(fc.constantFrom(...'.,:/'), fc.constantFrom('-', '--', '–', '—', ' -', '='))
          .map((mark) => mark.join('')),
        fc.constantFrom('m', ' m', ' mm', ' km', ' t', ' K', ' L', ' B', ' CR', ' DR', ' kg', ' mi'),
      ),
    });
    expectMeantOrInvalid(control, cases, ({ whole, locale, format, useGrouping, minus, ending }) => {
      Object.assign(control, { value: null, locale, format, currency: 'EUR' });
      const size = ending === 'cents' ? whole + 0.25 : whole;
      pasteText(control, minus + size.toLocaleString(locale, { useGrouping }) + ending.replace('cents', ''));
      const meant = minus ? -size : size;
      if (ending === '%') return format === 'currency' ? NOTHING : meant / 100;
      return ending !== 'cents' && /[a-z]/i.test(ending) ? NOTHING : meant;
    });
  });

  const digits = (length) =>
    fc.string({ unit: fc.constantFrom(...'0123456789'), minLength: length, maxLength: length });

  it('<masked-input> holds the phone number that it means, or is invalid', async () => {
    const control: any = await fixture('<masked-input></masked-input>');
    const cases = fc.record({
      groups: fc.tuple(digits(3), digits(3), digits(4)),
      code: fc.constantFrom('', '+1 '),
      before: fc.constantFrom('', '', ' ', '+1 ', '+1', '1-', '+44 ', '+', '00', 'Tel. '),
      between: fc.constantFrom('', ' ', '-', '.', '\u00a0', '–', '/'),
      after: fc.constantFrom('', '', ' ', ' x12', ' ext. 5', '7', '#1'),
      assigns: fc.boolean(),
    });
    expectMeantOrInvalid(control, cases, ({ groups, code, before, between, after, assigns }) => {
      Object.assign(control, { value: '', mask: `${code}(999) 999-9999` });
      const text = before + groups.join(between) + after;
      if (assigns) control.value = text;
      else pasteText(control, text);
      const isOther = after.trim() || /^(\+44 |\+|00)$/.test(before);
      // With a plus sign before it, a number that starts with 1 has that country's code, and one more digit fills it.
      const all = text.replace(/\D/g, '');
      if (code && /^1\d{10}$/.test(all) && !/[x#]/.test(text))
        return all.replace(/.(...)(...)/, '+1 ($1) $2-');
      return isOther ? NOTHING : `${code}(${groups[0]}) ${groups[1]}-${groups[2]}`;
    });
  });

  it('<masked-input> moves no digit from one group of a date to another', async () => {
    const control: any = await fixture('<masked-input mask="99/99/99"></masked-input>');
    const group = fc.constantFrom(2, 2, 2, 2, 2, 1, 3, 4).chain(digits);
    const cases = fc.tuple(fc.array(group, { minLength: 2, maxLength: 3 }), fc.constantFrom(...'/.- '));
    expectMeantOrInvalid(control, cases, ([groups, between]) => {
      control.value = '';
      pasteText(control, groups.join(between));
      return groups.join('/');
    });
  });

  it('<date-input> holds the day that it means, or is invalid', async () => {
    const control: any = await fixture('<date-input></date-input>');
    const pad = (part) => String(part).padStart(2, '0');
    const cases = fc.record({
      year: fc.oneof(fc.integer({ min: 1900, max: 2100 }), fc.nat(99)),
      month: fc.integer({ min: 1, max: 13 }),
      day: fc.integer({ min: 1, max: 31 }),
      form: fc.constantFrom(
        'Y-M-D',
        'Y-M-D',
        'Y/m/d',
        'D/M/Y',
        'M/D/Y',
        'D.M.Y',
        'd N Y',
        'N d, Y',
        '00Y-M-D',
      ),
      time: fc.constantFrom('', '', 'T23:30:00-08:00', ' 00:00:00 UTC', ' 00:10:00.123456+14', '\r\n', ' x'),
    });
    expectMeantOrInvalid(control, cases, ({ year, month, day, form, time }) => {
      control.value = '2000-01-01';
      const N = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec Xyz'.split(' ')[month - 1];
      const parts = { Y: pad(year), M: pad(month), D: pad(day), m: month, d: day, N };
      paste(control.shadowRoot.querySelector('input'), form.replace(/[a-z]/gi, (key) => parts[key]) + time);
      const exists = year > 99 && new Date(year, month - 1, day).getMonth() === month - 1;
      return exists ? `${year}-${pad(month)}-${pad(day)}` : NOTHING;
    });
  });
});
