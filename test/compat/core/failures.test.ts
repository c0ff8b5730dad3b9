import { expect } from '@open-wc/testing';
import { bothKnockouts } from '../../support/both-knockouts.js';

bothKnockouts('The first line of a failure', ({ ko, place, isOurs }) => {
  // Knockout passes on the engine's own words.
  const cause = isOurs ? 'x is not defined' : '';
  for (const [written, quoted] of [
    ['x', 'x'],
    ['  1 +  x ', '1 +  x'],
    ['{ a : x , b: [ 1, 2 ] }', '{ a:x,b:[ 1,2]}'],
    ["x ( ) ? 'a : b' + 1 : 4 / 2", "x() ?'a : b'+ 1:4/2"],
    [`x + '${'long '.repeat(80)}'`, `x +'${'long '.repeat(80)}'`],
    ["x + 'http://a' // why\n + `b , c`", "x +'http://a'+`b , c`"],
  ]) {
    it(`quotes ${JSON.stringify(written.slice(0, 40))}`, () => {
      const root = place();
      root.dataset.bind = `text: ${written}`;
      expect(() => ko.applyBindings({}, root)).to.throw(
        `Unable to process binding "text: function(){return ${quoted} }"\nMessage: ${cause}`,
      );
    });
  }
});

bothKnockouts('The message of a failure', ({ ko, bind, place, isOurs }) => {
  const line = (key, value) => `Unable to process binding "${key}: function(){return ${value} }"\nMessage: `;
  const fail = (text) => {
    throw new Error(text);
  };

  for (const [key, value] of Object.entries({
    if: '1',
    ifnot: '0',
    with: '1',
    using: '1',
    let: '{}',
    foreach: '[1]',
  })) {
    it(`names the ${key} around it, and the first of several faults in the same words`, () => {
      const failing = (text) => `<i data-bind="text: $root.fail('${text}')"></i>`;
      const expected = `${line('if', '2')}${line(key, value)}${line('text', "$root.fail('a')")}a`;
      for (const content of [failing('a'), failing('a') + failing('b')]) {
        const markup = `<p data-bind="if: 2"><b data-bind="${key}: ${value}">${content}</b></p>`;
        expect(() => bind(markup, { fail })).to.throw(expected);
      }
    });
  }

  it('quotes an accessor that code has given', () => {
    const text = () => fail('a');
    expect(() => ko.applyBindingAccessorsToNode(place(), { text })).to.throw(
      `Unable to process binding "text: ${text}"\nMessage: a`,
    );
  });

  if (!isOurs) return;

  it('gives the place of the binding that failed, and not of those around it', () => {
    expect(() => bind('<p data-bind="foreach: [1]"><i data-bind="text: x"></i></p>', {})).to.throw(
      /x is not defined\nPosition: 6\nElement: <i data-bind="text: x">$/,
    );
  });
});
