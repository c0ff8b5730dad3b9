import { expect } from '@open-wc/testing';
import { captureWarnings, mount, withProperties } from '../../test/support/element-kit.js';
import { expectWarnings, inDevelopment } from '../../test/support/warnings.js';
import { KnockonElement, property, types } from './index.js';

const size = types.oneOf('small', 'large');

describe('an attribute', () => {
  const warnings = captureWarnings({ withTag: true });

  for (const [type, text, value] of [
    [String, ' as typed ', ' as typed '],
    [String, '', ''],
    [undefined, '12', '12'],
    [Number, '0', 0],
    [Number, ' -1.5\n', -1.5],
    [Number, '1E3', 1000],
    [Boolean, '', true],
    [Boolean, 'value', true],
    [Boolean, 'false', false],
    [Boolean, ' FALSE ', false],
    ...'0 0.0 None False null NULL nil <nil> no N off undefined f NaN'
      .split(' ')
      .map((text) => [Boolean, text, false]),
    ...'1 True on yes Y t VALUE'.split(' ').map((text) => [Boolean, text, true]),
    [Number, '9007199254740992', 2 ** 53],
    [Number, '100000000000000000000000', 1e23],
    [
      Array,
      '[9007199254740991, 9007199254740993, -18446744073709551615]',
      [2 ** 53 - 1, '9007199254740993', '-18446744073709551615'],
    ],
    [
      Array,
      '[0.12345678901234567, 1e21, "\\" 9007199254740993"]',
      [0.12345678901234566, 1e21, '" 9007199254740993'],
    ],
    [
      Object,
      '{"9007199254740993":{"id":9007199254740993}}',
      { '9007199254740993': { id: '9007199254740993' } },
    ],
    [[Number, String], '9007199254740993', '9007199254740993'],
    [[Boolean, Number], '0', 0],
    [[Boolean, String], 'none', 'none'],
    [Date, '2024-02-29', new Date(Date.UTC(2024, 1, 29))],
    [Date, ' 2024-02-29t10:30z ', new Date(Date.UTC(2024, 1, 29, 10, 30))],
    [Date, '2024-02-29T23:30:00-02:00', new Date(Date.UTC(2024, 2, 1, 1, 30))],
    [Date, '2024-02-29 10:30', new Date(2024, 1, 29, 10, 30)],
    [Array, '[1, "a"]', [1, 'a']],
    [Array, '\uFEFF [1]\r\n', [1]],
    [Object, '\uFEFF{"a": {"b": null}}', { a: { b: null } }],
    [types.RegExp, '/a+/i', /a+/i],
    [types.RegExp, 'a+', /a+/],
    [size, 'large', 'large'],
    [size, ' LARGE ', 'large'],
    [types.oneOf(1, 2), '2', 2],
    [types.oneOf('a', 'A'), 'A', 'A'],
    [[String, Number], '12', 12],
    [[String, Number], '12px', '12px'],
    [[String, Boolean], ' False ', false],
    [[String, Boolean], 'mixed', 'mixed'],
    [(value) => value === 4, '4', 4],
  ] as any[]) {
    it(`reads ${JSON.stringify(text)} as ${typeof value} ${JSON.stringify(value)}`, async () => {
      const el = await mount(withProperties({ value: { type } }), { value: text });
      expect(el.value).to.eql(value);
      expect(warnings).to.eql([]);
    });
  }

  for (const [type, text, expected] of [
    [Number, 'many', 'a number'],
    [Number, '12px', 'a number'],
    [Number, '1,5', 'a number'],
    [Number, ' ', 'a number'],
    [Number, '9007199254740993', 'a number that can be held without rounding'],
    [Number, '-1152921504606846976', 'a number that can be held without rounding'],
    [types.arrayOf(Number), '[9007199254740993]', 'an array'],
    [Object, '{9007199254740993: 1}', 'an object'],
    [Date, '2023-02-29', 'a date'],
    [Date, '1/2/2024', 'a date'],
    [Date, '2024-01-01T25:00', 'a date'],
    [Array, "['a']", 'an array'],
    [Array, '{}', 'an array'],
    [Object, '{a: 1}', 'an object'],
    [Object, '1', 'an object'],
    [Function, 'run()', 'a function'],
    [types.RegExp, '(', 'a regular expression'],
    [size, 'huge', 'one of "small", "large"'],
    [[Number, Boolean], 'maybe', 'a number or a boolean'],
  ] as any[]) {
    it(`refuses ${JSON.stringify(text)} for ${expected}`, async () => {
      const el = await mount(withProperties({ value: type }), { value: text });
      expect(el.value).to.be.undefined;
      expectWarnings(warnings, [`<${el.localName}> value="${text}": expected ${expected}`]);
    });
  }

  it('keeps the previous value, and warns once for each wrong text', async () => {
    const Element = withProperties({ seatCount: types.number });
    const el = await mount(Element, { 'seat-count': 'many' });
    await mount(Element, { 'seat-count': 'many' });
    el.seatCount = 3;
    el.setAttribute('seat-count', 'many');
    el.setAttribute('seat-count', 'few');
    expect(el.seatCount).to.equal(3);
    expect(warnings).to.eql(
      inDevelopment([
        `<${el.localName}> seat-count="many": expected a number; keeping 0.`,
        `<${el.localName}> seat-count="few": expected a number; keeping 3.`,
      ]),
    );
  });

  it('counts "false" as true for disabled and hidden, as the browser does', async () => {
    const el = await mount(withProperties({ disabled: Boolean, hidden: Boolean }), {
      disabled: 'false',
      hidden: 'false',
    });
    expect([el.disabled, el.hidden]).to.eql([true, true]);
    expectWarnings(warnings, ['disabled="false": the browser takes', 'hidden="false": the browser takes']);
  });

  it('warns of a global attribute that spells false', async () => {
    await mount(withProperties({}), { hidden: 'None', inert: '0' });
    expectWarnings(warnings, ['hidden="None": the browser takes', 'inert="0": the browser takes']);
  });

  it('takes text that is neither true nor false as HTML does, and warns', async () => {
    const el = await mount(withProperties({ open: Boolean, showAll: Boolean }), {
      open: 'nein',
      'show-all': 'showAll',
    });
    el.showAll = '{{ all }}';
    expect([el.open, el.showAll]).to.eql([true, true]);
    expectWarnings(warnings, [
      'open="nein": expected true or false',
      'showAll="{{ all }}": expected true or false',
    ]);
  });

  it('is removed if it is a reflected boolean that spells false', async () => {
    const el = await mount(withProperties({ open: { type: Boolean, reflect: true, default: true } }), {
      open: '0',
    });
    expect([el.open, el.hasAttribute('open')]).to.eql([false, false]);
    el.setAttribute('open', 'None');
    await el.updateComplete;
    expect([el.open, el.hasAttribute('open')]).to.eql([false, false]);
  });

  it('warns of a Python list that is taken as text, unless text was asked for', async () => {
    const Element = withProperties({ a: {}, b: [Array, String], c: types.any, d: String, e: {} });
    await mount(Element, { a: "['x', 'y']", b: "('x',)", c: '[1, None]', d: "['x']", e: '["True", "None"]' });
    expectWarnings(warnings, [/ a=.*Python/, / b=.*Python/, / c=.*Python/]);
  });

  it('is quoted in part if it is long', async () => {
    await mount(withProperties({ rows: Array }), { rows: `[${'1,'.repeat(5000)}]` });
    expectWarnings(warnings, [/rows="\[[1,]{39}…[1,]{39}\]": expected an array/]);
  });

  it('leaves the default, false or null when it is removed', async () => {
    const attributes = { a: '1', b: '', c: 'x' };
    const el = await mount(withProperties({ a: types.number, b: Boolean, c: String }), attributes);
    for (const name in attributes) el.removeAttribute(name);
    expect([el.a, el.b, el.c]).to.eql([0, false, null]);
  });

  it('is named in kebab-case, unless it is named otherwise or turned off', () => {
    const Element = withProperties({
      maxRowCount: Number,
      imageURL: String,
      line2Text: String,
      htmlFor: { attribute: 'for' },
      inner: { attribute: false },
    });
    expect(Element.observedAttributes).to.eql(['max-row-count', 'image-url', 'line2-text', 'for']);
  });

  it('is reflected in a form that reads back the same', async () => {
    for (const [type, value] of [
      [Number, 0],
      [Boolean, true],
      [Date, new Date(5)],
      [Array, [1, 'a']],
      [Object, { a: 1 }],
      [types.RegExp, /a\/b/g],
    ] as any[]) {
      const Element = withProperties({ value: { type, reflect: true } });
      const el = await mount(Element);
      el.value = value;
      await el.updateComplete;
      expect(el.value).to.equal(value);
      expect((await mount(Element, { value: el.getAttribute('value') })).value).to.eql(value);
      el.value = null;
      await el.updateComplete;
      expect(el.hasAttribute('value')).to.be.false;
    }
  });

  it('is spelt as declared once it is reflected, and with useDefault shows no default', async () => {
    const Element = withProperties({
      size: { type: size, reflect: true },
      tone: { default: 'plain', reflect: true, useDefault: true },
    });
    const el = await mount(Element, { size: ' Large' });
    expect([el.getAttribute('size'), el.getAttribute('tone'), el.tone]).to.eql(['large', null, 'plain']);
  });

  it('with useDefault shows no default of an accessor either, and reflects what is assigned', async () => {
    class Toned extends KnockonElement {
      @property({ default: 'plain', reflect: true, useDefault: true }) accessor tone;
    }
    const el = await mount(Toned);
    expect(el.hasAttribute('tone')).to.be.false;
    const early = Object.assign(document.createElement(el.localName), { tone: 'loud' });
    await el.appendChild(early).updateComplete;
    expect(early.getAttribute('tone')).to.equal('loud');
  });

  it('with useDefault reflects the first value assigned, and returns to the default', async () => {
    const el = await mount(withProperties({ tone: { default: 'plain', reflect: true, useDefault: true } }));
    el.tone = 'loud';
    await el.updateComplete;
    expect(el.getAttribute('tone')).to.equal('loud');
    el.removeAttribute('tone');
    await el.updateComplete;
    expect([el.tone, el.hasAttribute('tone')]).to.eql(['plain', false]);
  });

  it('takes a converter for one direction, and keeps ours for the other', async () => {
    const converter = (text) => text.split(',');
    const el = await mount(withProperties({ tags: { type: Array, reflect: true, converter } }), {
      tags: 'a,b',
    });
    expect(el.tags).to.eql(['a', 'b']);
    el.tags = ['c'];
    await el.updateComplete;
    expect(el.getAttribute('tags')).to.equal('["c"]');
  });
});

describe('a value assigned to a property', () => {
  const warnings = captureWarnings();

  it('converts where a framework would hand over text, a number or a truthy value', async () => {
    const el = await mount(withProperties({ count: Number, label: String, on: Boolean, off: Boolean }));
    Object.assign(el, { count: '5', label: 5, on: 1, off: 'false' });
    expect([el.count, el.label, el.on, el.off]).to.eql([5, '5', true, false]);
  });

  it('is refused with a warning that can describe anything', async () => {
    const el = await mount(withProperties({ count: types.number }));
    const circular: any = {};
    circular.self = circular;
    for (const value of [NaN, circular, () => 1, 'x'.repeat(200)]) el.count = value;
    expect(el.count).to.equal(0);
    expect(warnings).to.eql(
      inDevelopment(
        ['NaN', '[object]', '[function]', `"${'x'.repeat(79)}…`].map(
          (text) => `.count = ${text}: expected a number; keeping 0.`,
        ),
      ),
    );
  });

  it('has to pass the validator, which sees only values of the right type', async () => {
    const seen = [];
    const validator = (value) => seen.push(value) && value > 0;
    const el = await mount(withProperties({ count: { type: Number, validator } }));
    el.count = 2;
    el.count = {};
    el.setAttribute('count', '-1');
    expect([el.count, seen]).to.eql([2, [2, -1]]);
    expectWarnings(warnings, [
      'expected a number',
      /^count="-1": expected a value that passes its validator; keeping 2\.$/,
    ]);
  });
});
