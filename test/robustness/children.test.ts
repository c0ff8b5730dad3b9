import { after, afterEach, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { openBundled } from './bundled-page.js';

describe('the children of a component with no shadow root', () => {
  let page, errors, close;

  before(async () => {
    ({ page, errors, close } = await openBundled('children-page.ts'));
  });
  after(() => close());
  afterEach(() => expect(errors.splice(0)).to.eql([]));

  const drawnBy = (...args) => page.evaluate((...given) => window.drawnBy(...given), ...args);

  for (const library of ['React', 'Vue', 'Vue, in a fragment', 'Turbo']) {
    it(`are drawn as in a shadow root under ${library}`, async () => {
      const expected = await drawnBy(library, 'in-shadow');
      expect(expected.slice(2, 4)).to.eql(['A[bc]', 'BA[cb]']);
      for (const tag of ['light-markup', 'light-lit']) {
        // In a shadow root, the empty text that Vue puts around a fragment hides a slot's fallback.
        const texts = (await drawnBy(library, tag)).map((text) => text.replace('none', ''));
        expect(texts, tag).to.eql(expected.map((text) => text.replace('none', '')));
      }
    });

    it(`leave the output of one with no slot alone under ${library}`, async () => {
      expect(new Set(await drawnBy(library, 'no-slot'))).to.eql(new Set(['own']));
    });
  }
});
