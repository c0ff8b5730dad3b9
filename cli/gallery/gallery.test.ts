import { once } from 'node:events';
import { readFileSync, renameSync, rmSync } from 'node:fs';
import { createServer, get } from 'node:http';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { contentsOf, folderWith, knockon } from '../../test/support/cli.js';
import { linkedLibrary, openBrowser, PACKAGE } from '../../test/support/cli-library.js';
import { planNew } from '../add/plan.js';
import { survey } from '../add/survey.js';
import { writeFiles } from '../shared/files.js';
import { findLibrary } from '../shared/library.js';
import { command } from './command.js';
import { serveGallery } from './server.js';
import { writeGallery } from './write-gallery.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8');

/** An element that needs no import, and so is quick to build. */
const element = (tag, text, comment = '') => `
/** ${comment} */
export class Own extends HTMLElement {
  connectedCallback() { this.textContent = ${text}; }
}
customElements.define('${tag}', Own);`;

const small = (files = {}) => linkedLibrary({ 'src/card.ts': element('acme-card', '"One"'), ...files });
const write = (folder, files) => writeFiles(folder, files, { overwrite: true });
const messageOf = (promise) =>
  promise.then(
    () => 'no error',
    ({ message }) => message,
  );

let page, errors, closeBrowser;
before(async () => ({ page, errors, close: closeBrowser } = await openBrowser()));
after(() => closeBrowser());

const textOf = (selector) => page.$eval(selector, (each) => each.textContent.trim());
const styleOf = (selector, name) =>
  page.$eval(selector, (each, name) => getComputedStyle(each).getPropertyValue(name), name);
const waitForText = (selector, text) =>
  page.waitForFunction(
    (selector, text) => document.querySelector(selector)?.textContent.includes(text),
    {},
    selector,
    text,
  );

describe('a gallery as static files, at a sub-path and under a strict policy', () => {
  const DESCRIPTION = 'Takes <img src=x onerror=alert(1)> & `<b>` as text.';
  const CARD = `<acme-card style="color: rgb(1, 2, 3)"></acme-card>
<button>Mine</button> <img src="my dot.svg" alt="A dot">
<style>acme-card { letter-spacing: 2px }</style>
<script>document.title += ' classic';</script>
<script type="module">import { Own } from 'acme-ui/card/class'; window.fromMarkup = Own;</script>`;
  const folder = linkedLibrary({
    'package.json': { ...PACKAGE, sideEffects: false },
    'src/index.ts': `export * from '../generated/elements/index.js';`,
    'src/card.ts': element('acme-card', '"One"', DESCRIPTION),
    'src/deep/bare.js': element('acme-bare', '"Bare"'),
    'examples/card.html': CARD.replaceAll('\n', '\r\n'),
    'examples/card.ts': `import { AcmeCard } from 'acme-ui';
      const button: HTMLElement = document.querySelector('button')!;
      button.textContent = String(document.querySelector('acme-card') instanceof AcmeCard);`,
    'examples/my dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
    'examples/crad.html': '',
    'theme.css': ':root { --ko-color-accent: light-dark(rgb(0, 90, 60), rgb(120, 230, 180)) }',
  });
  write(folder, planNew(survey(findLibrary(folder)), 'rating', 'control').files);
  const out = folderWith();
  const TYPES = {
    '.html': 'text/html',
    '.js': 'text/javascript',
    '.css': 'text/css',
    '.svg': 'image/svg+xml',
  };
  const server = createServer(({ url }, response) => {
    const body = contentsOf(out)[decodeURIComponent(url).replace(/^\/team\/ui\//, '')];
    response.setHeader('Content-Security-Policy', "default-src 'self'; require-trusted-types-for 'script'");
    response.writeHead(body ? 200 : 404, { 'Content-Type': TYPES[extname(url)] ?? 'text/plain' }).end(body);
  });
  const open = (name) => page.goto(`http://127.0.0.1:${server.address().port}/team/ui/${name}.html`);
  let original, warnings;

  before(async () => {
    original = contentsOf(folder);
    warnings = await writeGallery(findLibrary(folder), out);
    await once(server.listen(0, '127.0.0.1'), 'listening');
  });
  after(() => server.close().closeAllConnections());

  it('changes nothing in the library, and names an example that has no element', () => {
    expect(contentsOf(folder)).to.eql(original);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('examples/crad.html');
  });

  it('leads by keyboard from the index to an element that has no example', async () => {
    await open('index');
    const tags = await page.$$eval('.gallery-tag', (all) => all.map((each) => each.textContent));
    expect(tags).to.eql(['<acme-bare>', '<acme-card>', '<acme-rating>']);
    for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    expect(await textOf('.gallery-stage acme-bare')).to.equal('Bare');
  });

  it('shows a description and a source as text', async () => {
    await open('acme-card');
    expect(await textOf('.gallery-intro p')).to.equal(DESCRIPTION.replaceAll('`', ''));
    expect(await textOf('.gallery-intro p code')).to.equal('<b>');
    expect(await textOf('.gallery-example pre')).to.equal(CARD);
  });

  it("runs an example's scripts and styles, with one copy of the library", async () => {
    await open('acme-card');
    expect(await textOf('.gallery-stage button')).to.equal('true');
    expect(await page.evaluate(`fromMarkup === customElements.get('acme-card')`)).to.equal(true);
    expect(await page.title()).to.equal('<acme-card> · acme-ui classic');
    expect(await styleOf('acme-card', 'color')).to.equal('rgb(1, 2, 3)');
    expect(await styleOf('acme-card', 'letter-spacing')).to.equal('2px');
    expect(await page.$eval('img', (image) => image.naturalWidth)).to.equal(7);
    expect(errors).to.eql([]);
  });

  it('has the reference, and shows what a form would send', async () => {
    await open('acme-rating');
    expect(await textOf('[aria-labelledby=gallery-events]')).to.include('CustomEvent<string>');
    await (await page.waitForSelector('acme-rating >>> input', { polling: 'raf' })).type('Fine');
    await page.keyboard.press('Enter');
    await waitForText('.gallery-submission', 'rating=Fine');
    expect(errors).to.eql([]);
  });

  it('has the theme, and keeps the chosen scheme from page to page', async () => {
    await open('index');
    expect(await styleOf('.gallery-home', 'color')).to.equal('rgb(0, 90, 60)');
    await (await page.$('knockon-gallery-scheme >>> [value=dark]')).press('Space');
    await open('acme-card');
    expect(await styleOf('.gallery-home', 'color')).to.equal('rgb(120, 230, 180)');
    expect(await textOf('knockon-gallery-scheme >>> [aria-pressed=true]')).to.equal('Dark');
  });

  for (const [scheme, width] of [
    ['light', 320],
    ['dark', 1280],
  ]) {
    it(`passes axe and fits its window, ${scheme} and ${width} pixels wide`, async () => {
      await page.setViewport({ width, height: 800 });
      for (const name of ['index', 'acme-rating']) {
        await open(name);
        await page.click(`knockon-gallery-scheme >>> [value=${scheme}]`);
        const { violations } = await page.evaluate(`${AXE}; axe.run()`);
        expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
        expect(await page.$eval('html', (root) => root.scrollWidth - root.clientWidth)).to.equal(0);
      }
    });
  }
});

describe('the folder of a static gallery', () => {
  it('loses only what an earlier gallery wrote and this one lacks', async () => {
    const folder = small({ 'src/old.ts': element('acme-old', '"Old"'), 'site/.nojekyll': '' });
    const out = join(folder, 'site');
    await writeGallery(findLibrary(folder), out);
    expect(contentsOf(out)).to.include.keys('acme-old.html', 'gallery/acme-old.js');
    rmSync(join(folder, 'src/old.ts'));
    write(out, { CNAME: 'mine', 'gallery/mine.js': '' });
    await writeGallery(findLibrary(folder), out);
    expect(contentsOf(out)).to.include.keys('.nojekyll', 'CNAME', 'gallery/mine.js', 'acme-card.html');
    expect(contentsOf(out)).not.to.have.any.keys('acme-old.html', 'gallery/acme-old.js');
  });

  const refusals: [string, string, object?][] = [
    ['.', 'it holds other files'],
    ['docs', 'it holds other files', { 'docs/index.html': 'mine' }],
    ['package.json', 'it is a file'],
    ['src/site', 'made from src/'],
    ['examples', 'made from examples/'],
    ['site', 'is not a list of files in it', { 'site/knockon-gallery.json': ['../package.json'] }],
    ['site', "is not the gallery's", { 'site/knockon-gallery.json': [], 'site/index.html': 'mine' }],
    ['site', 'examples/card.js:1:7', { 'examples/card.js': `import './missing.js';` }],
  ];
  for (const [out, message, files] of refusals) {
    it(`is left alone when it is "${out}": ${message}`, async () => {
      const folder = small(files);
      const before = contentsOf(folder);
      expect(await messageOf(writeGallery(findLibrary(folder), join(folder, out)))).to.include(message);
      expect(contentsOf(folder)).to.eql(before);
    });
  }
});

describe('a served gallery', () => {
  async function serve(t, folder) {
    const reports = [];
    const { url, close } = await serveGallery(findLibrary(folder), 0, (message) => reports.push(message));
    t.after(close);
    const read = async (path) => (await fetch(url + path)).text();
    return { url, port: Number(new URL(url).port), reports, read };
  }

  it('shows a fault in the open page, and then the mended element', async (t) => {
    const folder = small();
    const { url, reports } = await serve(t, folder);
    await page.goto(`${url}acme-card.html`);
    expect(await textOf('acme-card')).to.equal('One');

    write(folder, { 'src/card.ts': 'class {{' });
    await waitForText('[role=alert]', 'src/card.ts:1');
    expect(reports.join()).to.include('src/card.ts:1');

    // Many editors save by renaming.
    write(folder, { 'card.tmp': element('acme-card', '"Two"') });
    renameSync(join(folder, 'card.tmp'), join(folder, 'src/card.ts'));
    await waitForText('acme-card', 'Two');

    write(folder, { 'examples/card.js': 'missing();' });
    await waitForText('[role=alert]', 'missing is not defined');
  });

  it('follows new and removed files, and modules outside the source', async (t) => {
    const folder = linkedLibrary({ 'src/index.ts': '' });
    const { read } = await serve(t, folder);
    expect(await read('')).to.include('no elements yet');

    write(folder, {
      'src/a/card.ts': `import { text } from '../../shared.js';${element('acme-card', 'text')}`,
    });
    expect(await read('')).to.include('Could not resolve');
    write(folder, { 'shared.js': 'export const text = "First";' });
    expect(await read('')).to.include('acme-card.html');
    expect(await read('gallery/acme-card.js')).to.include('First');
    write(folder, { 'shared.js': 'export const text = "Second";', 'theme.css': ':root { --a: 1 }' });
    expect(await read('gallery/acme-card.js')).to.include('Second');
    expect(await read('')).to.include('gallery/theme.css');

    rmSync(join(folder, 'src/a'), { recursive: true });
    expect(await read('acme-card.html')).to.include('no such page');
  });

  it('serves a library that has a manifest and no settings', async (t) => {
    const declaration = {
      kind: 'class',
      name: 'Own',
      tagName: 'old-card',
      description: 'From the manifest.',
    };
    const exports = [{ kind: 'custom-element-definition', name: 'old-card', declaration: { name: 'Own' } }];
    const folder = linkedLibrary({
      'package.json': { name: 'old-ui' },
      'custom-elements.json': { modules: [{ path: 'src/card.js', declarations: [declaration], exports }] },
      'src/card.js': element('old-card', '"Old"'),
    });
    const { url } = await serve(t, folder);
    await page.goto(`${url}old-card.html`);
    expect(await textOf('old-card')).to.equal('Old');
    expect(await textOf('.gallery-intro p')).to.equal('From the manifest.');
  });

  it('serves only what it has built, and only under a local name', async (t) => {
    const { port } = await serve(t, small({ 'examples/.env': 'A=1' }));
    async function statusOf(path, host = 'localhost') {
      const [response] = await once(get({ host: '127.0.0.1', port, path, headers: { host } }), 'response');
      return response.resume().statusCode;
    }
    expect(await statusOf('/index.html?a=1')).to.equal(200);
    for (const path of ['/package.json', '/src/card.ts', '/.env', '/../package.json', '/%', '/constructor'])
      expect(await statusOf(path), path).to.equal(404);
    expect(await statusOf('/', 'localhost.example')).to.equal(403);
  });

  it('says that a port is taken, and ends', async (t) => {
    const folder = small();
    const { port } = await serve(t, folder);
    const { status, stderr } = knockon(folder, 'gallery', '--port', String(port));
    expect(status).to.equal(1);
    expect(stderr).to.include(`port ${port}: another program is using it`);
  });

  it('refuses bad options, and a library without its tools', async () => {
    for (const port of ['http', '-1', '70000', '80.5', ''])
      expect(await messageOf(command.run([`--port=${port}`]))).to.include('is not a port');
    expect(await messageOf(command.run(['--port', '1', '--out', 'a']))).to.include('cannot go with --port');
    const bare = findLibrary(folderWith({ 'package.json': PACKAGE }));
    expect(await messageOf(serveGallery(bare, 0, () => {}))).to.include('npm install');
  });
});
