import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { build } from 'esbuild';
import { root } from '../../scripts/project.mjs';
import { openPage } from '../../scripts/test/open-page.mjs';

const tags = readdirSync(join(root, 'elements')).filter((name) =>
  existsSync(join(root, 'elements', name, 'define.ts')),
);

describe('under React', () => {
  let page, errors, close;

  before(async () => {
    const { outputFiles } = await build({
      entryPoints: [join(root, 'test/robustness/leaks-react-page.ts')],
      bundle: true,
      format: 'esm',
      target: 'es2022',
      define: { 'process.env.NODE_ENV': '"production"' },
      write: false,
    });
    ({ page, errors, close } = await openPage('test/robustness/leaks-react.html'));
    await page.evaluate(`(async () => { 'use strict'; ${outputFiles[0].text} })()`);
  });
  after(() => close());
  afterEach(() => expect(errors.splice(0)).to.eql([]));

  const leaksOf = (...args) => page.evaluate((...given) => window.leaksOf(...given), ...args);
  const NONE = { left: {}, alive: 0 };

  it('the leak tests cover every folder of elements/', async () => {
    expect(await page.evaluate('TAGS')).to.have.members(tags);
  });

  for (const tag of tags)
    it(`<${tag}> leaves nothing`, async () => expect(await leaksOf(tag, 5)).to.eql(NONE));

  for (const what of ['components with markup', 'components with a Lit template', 'bound rows'])
    it(`1,000 ${what} leave nothing`, async () => expect(await leaksOf(what, 1000)).to.eql(NONE));

  it('a leaky element is found out', async () => {
    expect(await leaksOf('leaky', 5)).to.eql({ left: { 'subscription to shared': 5 }, alive: 5 });
  });
});
