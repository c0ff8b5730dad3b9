import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { expect } from 'chai';
import { launchOptions } from '../../scripts/test/engines/chromium.mjs';
import { openBuilt, run, scratchFolder, tarball } from './consumer.js';

const INSTALL = 'npm install --prefer-offline --no-audit --no-fund';

const PAGE = `<!doctype html>
<script type="module" src="app.js"></script>
<form><input name="city"><acme-button type="submit">Go</acme-button></form>
<acme-counter step-size="5">Seats</acme-counter>
<acme-greeting></acme-greeting>`;

const APP = `import 'acme-ui';
document.forms[0].onsubmit = (event) => {
  event.preventDefault();
  document.title = event.target.city.value;
};`;

describe('a library from `knockon create`', () => {
  const home = scratchFolder();
  const library = join(home, 'Acme UI');

  before(() => {
    writeFileSync(join(home, 'package.json'), '{ "private": true }');
    run(`${INSTALL} "${tarball()}"`, home);
    run('npx --no knockon create "Acme UI" --prefix acme', home);
    // Saved, the tarball's path would be published as the library's dependency.
    run(`${INSTALL} --no-save "${tarball()}"`, library);
    run('npm run build', library);
  });

  it('has the files that npm leaves out of a package', () => {
    expect(readFileSync(join(library, '.gitignore'), 'utf8')).to.include('node_modules');
  });

  it('passes its own tests', async () => {
    // The browser that ships through npm is on no PATH, and brings its own libraries and fonts.
    const { executablePath, env = {} } = await launchOptions();
    const variables = ['LD_LIBRARY_PATH', 'FONTCONFIG_FILE'].filter((name) => env[name]);
    const settings = variables.map((name) => `${name}="${env[name]}"`).join(' ');
    expect(run(`${settings} CHROME_PATH="${executablePath}" npm test`, library)).to.include(
      '4 passed, 0 failed',
    );
  });

  it('describes its tags in a manifest', () => {
    const { modules } = JSON.parse(readFileSync(join(library, 'custom-elements.json'), 'utf8'));
    const attributes = Object.fromEntries(
      modules
        .flatMap(({ declarations }) => declarations)
        .filter(({ tagName }) => tagName)
        .map(({ tagName, attributes }) => [tagName, attributes.map(({ name }) => name)]),
    );
    expect(attributes).to.have.keys('acme-button', 'acme-counter', 'acme-greeting');
    expect(attributes['acme-button']).to.include.members(['full-width', 'variant', 'loading-label']);
    expect(attributes['acme-counter']).to.eql(['count', 'step-size']);
    expect(attributes['acme-greeting']).to.eql(['user-name']);
    for (const { path } of modules) expect(existsSync(join(library, path)), path).to.be.true;
  });

  it('has a demo that shows the theme', async (t) => {
    const { page, errors, close } = await openBuilt(library, 'demo/index.html');
    t.after(close);
    await page.click('acme-counter >>> button');
    expect(await page.$eval('acme-counter >>> b', (b) => b.textContent)).to.equal('3');
    const fill = await page.$eval('acme-button >>> button', (el) => getComputedStyle(el).backgroundColor);
    const channels = fill.match(/[\d.]+/g).map((channel) => Math.round(channel * 255));
    expect(channels, fill).to.eql([0x0f, 0x76, 0x6e]);
    expect(errors).to.eql([]);
  });

  it('works in an application that installs and bundles it', async (t) => {
    run(`npm pack --ignore-scripts --pack-destination "${home}"`, library);
    run(`${INSTALL} ./acme-ui-0.1.0.tgz`, home);
    writeFileSync(join(home, 'index.html'), PAGE);
    writeFileSync(join(home, 'main.js'), APP);
    run(`"${library}/node_modules/.bin/esbuild" main.js --bundle --format=esm --outfile=app.js`, home);

    const { page, errors, close } = await openBuilt(home);
    t.after(close);
    await page.type('[name=city]', 'Oslo\n');
    await page.waitForFunction(() => document.title === 'Oslo');
    await page.click('acme-counter >>> button');
    await page.type('acme-greeting >>> input', 'Ada');
    expect(await page.$eval('acme-counter', (el) => el.count)).to.equal(5);
    expect(await page.$eval('acme-greeting >>> p', (p) => p.textContent)).to.equal('Hello, Ada!');
    expect(await page.evaluate(() => !!customElements.get('loading-button'))).to.be.false;
    expect(errors).to.eql([]);
  });
});
