import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { build } from 'esbuild';
import { root } from '../../scripts/project.mjs';
import { openPage } from '../../scripts/test/open-page.mjs';

describe('props that React assigns', () => {
  let page, errors, close;

  before(async () => {
    const { outputFiles } = await build({
      entryPoints: [join(root, 'test/robustness/react-props-page.ts')],
      bundle: true,
      format: 'esm',
      target: 'es2022',
      define: { 'process.env.NODE_ENV': '"production"' },
      write: false,
    });
    ({ page, errors, close } = await openPage('test/robustness/children.html'));
    await page.evaluate(`(async () => { 'use strict'; ${outputFiles[0].text} })()`);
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
