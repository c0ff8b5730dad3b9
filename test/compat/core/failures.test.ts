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
    ["x + 'http://a' // why\n + `b , c`", "x +'http://a'+`b , c`"],
  ]) {
    it(`quotes ${JSON.stringify(written)}`, () => {
      const root = place();
      root.dataset.bind = `text: ${written}`;
      expect(() => ko.applyBindings({}, root)).to.throw(
        `Unable to process binding "text: function(){return ${quoted} }"\nMessage: ${cause}`,
      );
    });
  }
});
