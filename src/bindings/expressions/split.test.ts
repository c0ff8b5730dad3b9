import { describe, it } from 'node:test';
import { expect } from 'chai';
import ko from 'knockout';
import { splitBindings } from './index.js';

/** Knockout drops some of the spaces in a value. */
const tight = (text) => text?.replace(/\s/g, '');

describe('splitBindings', () => {
  for (const text of [
    '',
    '{}',
    ' { a: 1, b: 2 } ',
    `a: 1, 'b c': 2, "d:e": 3, attr.data-x: 4, if: 5, 6: 7, größe: 8`,
    'a, b: 1, c',
    `'a'`,
    'a: 1,, b: 2,',
    'a:, b: 1',
    'a: x ? y : z, b: { c: [1, 2], d: f(3, 4) }',
    'a: /,:[(]/g, b: x / 2, c: y / 3, d: (x) / 2, e: x[0] / 3',
    'a: function () { return /,}/ }, b: 1',
    `a: 'it\\'s, ok', b: "x: \\", y", c: \`p, q: r\``,
    "a: 1, // b: 2, it's\n c: /* d, e: */ 3 /* f */ + 4",
    `text: name | uppercase | default:'x', b: #odd @text`,
    'foreach: item in items',
    'a: 1,\r\n\u00a0b: 2',
  ]) {
    it(`agrees with Knockout on ${JSON.stringify(text)}`, () => {
      const expected = ko.expressionRewriting
        .parseObjectLiteral(text)
        .filter(({ unknown }) => unknown !== '')
        .map(({ key, unknown, value }) => [key ?? unknown, tight(value)]);
      expect(splitBindings(text).map(({ key, value }) => [key, tight(value)])).to.eql(expected);
    });
  }

  it('tells where each value starts, and keeps positions within it', () => {
    expect(splitBindings('\ufeff{a:  x /**/ + y , b: `${1, `,`}`}')).to.eql([
      { key: 'a', value: 'x      + y', offset: 6 },
      { key: 'b', value: '`${1, `,`}`', offset: 22 },
    ]);
  });

  it('names what is wrong', () => {
    expect(() => splitBindings('a: f(1, b: 2')).to.throw(SyntaxError, 'Unbalanced');
    expect(() => splitBindings('a: 1 }')).to.throw(SyntaxError, 'Unbalanced');
    expect(() => splitBindings('“a”: 1')).to.throw(SyntaxError, 'curly quote “');
  });
});
