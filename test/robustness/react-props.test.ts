import { after, afterEach, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { openBundled } from './bundled-page.js';

describe('props that React assigns', () => {
  let page, errors, close;

  before(async () => {
    ({ page, errors, close } = await openBundled('react-props-page.ts'));
  });
  after(() => close());
  afterEach(() => expect(errors.splice(0)).to.eql([]));

  for (const name of ['input', 'text-input', 'checkbox-input', 'TextInput', 'SelectInput', 'LoadingButton']) {
    it(`autoFocus focuses <${name}> as it mounts`, async () => {
      expect(await page.evaluate((given) => window.takesFocus(given), name)).to.be.true;
    });
  }

  it('params start a component again only when they differ', async () => {
    expect(await page.evaluate(() => window.textsFor(['a', 'a', 'b']))).to.eql(['a 1', 'a 1', 'b 2']);
  });
});
