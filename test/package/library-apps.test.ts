import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { expect } from 'chai';
import { installApp, openBuilt, run } from './consumer.js';
import { installLibrary, packLibrary } from './created-library.js';

describe('a packed library, with a rebranded input and registered controls', () => {
  let app;

  before(() => {
    const library = installLibrary();
    run('npx --no knockon add acme-input --from text-input', library);
    run('npx --no knockon add search --control', library);
    run('npx --no knockon add details', library);
    // These are in no list.
    cpSync(join(import.meta.dirname, '../support/team-library'), join(library, 'src'), { recursive: true });
    app = installApp('library-apps', `"${packLibrary(library)}"`);
  });

  const bundle = (options) => run(`npx esbuild --bundle --format=esm --log-level=error ${options}`, app);

  /** Runs a compiler, which has to refuse each line of `file` that ends in a comment, with those words, and no more. */
  function expectRefusals(command, file) {
    const expected = readFileSync(join(app, file), 'utf8')
      .split('\n')
      .map((line, index) => [index + 1, /(?:, \/\/|<!--) (.*?)(?: -->)?$/.exec(line)?.[1]])
      .filter(([, words]) => words);
    const output = stripVTControlCharacters(run(`${command} 2>&1 || true`, app));
    // After a blank line, Angular quotes the source, comment and all.
    const errors = [...output.matchAll(/^\S+\.tsx?[(:](\d+)\b.*error.*(\n .+)*/gm)].sort(
      (a, b) => a[1] - b[1],
    );
    expect(
      errors.map(([, line]) => Number(line)),
      output,
    ).to.eql(expected.map(([line]) => line));
    for (const [at, [, words]] of expected.entries()) expect(errors[at][0]).to.include(words);
  }

  async function open(t, path) {
    const { page, errors, close } = await openBuilt(app, path);
    const warnings = [];
    page.on('console', (message) => message.type() === 'warn' && warnings.push(message.text()));
    t.after(close);
    return {
      page,
      errors,
      warnings,
      press: (selector) => page.locator(selector).click(),
      /** Waits for the page's `<output>` to show this. */
      async shows(state) {
        const text = JSON.stringify(state);
        const isShown = (wanted) => document.querySelector('output').textContent === wanted;
        await page.waitForFunction(isShown, {}, text).catch(() => undefined);
        expect(await page.$eval('output', (output) => output.textContent)).to.equal(text);
      },
      valueOf: (selector) => page.$eval(selector, (element) => element.value),
      formData: () => page.$eval('form', (form) => Object.fromEntries(new FormData(form))),
    };
  }

  describe('in React', () => {
    it('compiles, and a wrong prop does not', () => expectRefusals('npx tsc --noEmit', 'react/wrong.tsx'));

    it('renders on a server, hydrates, and is controlled', async (t) => {
      bundle('react/server.tsx --packages=external --outfile=react/server.js');
      const html = run('node react/server.js', app);
      for (const tag of ['input', 'stars', 'search', 'stepper', 'person-card'])
        expect(html).to.match(new RegExp(`<acme-${tag}\\b[^>]*><template shadowrootmode`));
      writeFileSync(join(app, 'react/index.html'), html);
      bundle('react/client.tsx --outfile=react/client.js');

      const { page, errors, press, shows, valueOf, formData } = await open(t, 'react/index.html');
      await press('acme-input >>> input');
      await page.keyboard.type('l5o');
      await page.type('acme-search >>> input', 'trains');
      await press('acme-stepper >>> button');
      await press('acme-stepper >>> button');
      await press('acme-stars >>> button:nth-of-type(3)');
      await shows({ city: 'OSLO', stars: 2, query: 'tra', count: 2, heard: 'picked 3' });
      // What the state refused is gone from the elements too.
      expect(await valueOf('acme-input >>> input')).to.equal('OSLO');
      expect(await valueOf('acme-search >>> input')).to.equal('tra');
      expect(await valueOf('acme-stepper')).to.equal(2);
      expect(await formData()).to.eql({ city: 'OSLO', stars: '2', query: 'tra' });

      await press('acme-person-card >>> button');
      await shows({ city: 'OSLO', stars: 2, query: 'tra', count: 2, heard: 'Ada' });
      await press('acme-details >>> button');
      await shows({ city: 'OSLO', stars: 2, query: 'tra', count: 2, heard: 'asked to open' });
      expect(await page.$eval('acme-details', (details) => details.open)).to.be.false;
      expect(await page.$eval('acme-note >>> p', (note) => note.textContent)).to.equal('By Grace');
      expect(await page.evaluate(() => customElements.get('text-input'))).to.be.undefined;
      expect(errors).to.eql([]);
    });

    it('bundles one wrapper without the other elements', () => {
      const tags = bundle('react/one.ts --external:react').match(/(?<=["'])acme-[a-z-]+(?=["'])/g);
      expect([...new Set(tags)]).to.eql(['acme-input']);
    });
  });

  describe('in Angular', () => {
    it('refuses a wrong prop', () =>
      expectRefusals('npx ngc --project angular/tsconfig.wrong.json', 'angular/wrong.ts'));

    it('takes part in both kinds of form', async (t) => {
      run('npx ngc --project angular', app);
      bundle('angular/compiled/main.js --outfile=angular/bundle.js');
      const { page, errors, press, shows, valueOf } = await open(t, 'angular/index.html');
      await shows({ city: '', stars: 0, valid: false, picked: 0, query: '', count: 1 });
      await page.type('acme-input >>> input', 'Oslo');
      await press('acme-stars >>> button:nth-of-type(3)');
      await page.type('acme-search >>> input', 'trains');
      await press('acme-stepper >>> button');
      await shows({ city: 'Oslo', stars: 3, valid: true, picked: 3, query: 'trains', count: 3 });

      await press('#fill');
      await page.waitForSelector('acme-stars >>> button:first-of-type[aria-pressed=true]:disabled');
      expect(await valueOf('acme-input >>> input:disabled')).to.equal('Rome');
      expect(errors).to.eql([]);
    });
  });

  describe('in a plain page', () => {
    it('works from one script, under a strict policy', async (t) => {
      const { page, errors, press, formData } = await open(t, 'plain/index.html');
      expect(await page.$eval('form', (form) => form.checkValidity())).to.be.false;
      await page.type('acme-input >>> input', 'Oslo');
      await press('acme-stars >>> button:nth-of-type(2)');
      await page.type('acme-search >>> input', 'trains');
      expect(await formData()).to.eql({ city: 'Oslo', stars: '2', query: 'trains' });
      expect(errors).to.eql([]);
    });

    it('keeps its definitions when another version loads, and warns', async (t) => {
      const script = readFileSync(join(app, 'node_modules/acme-ui/dist/acme.js'), 'utf8');
      writeFileSync(join(app, 'plain/next-version.js'), script.replaceAll('"Clear"', '"Empty"'));
      const { page, errors, warnings } = await open(t, 'plain/index.html');
      await page.addScriptTag({ url: 'next-version.js', type: 'module' });
      for (const tag of ['acme-input', 'acme-search'])
        expect(
          warnings.filter((warning) => warning.includes(`<${tag}>`)),
          tag,
        ).to.have.length(1);
      expect(await page.evaluate(() => document.createElement('acme-search').clearLabel)).to.equal('Clear');
      await page.type('acme-input >>> input', 'Oslo');
      expect(await page.$eval('acme-input', (input) => input.value)).to.equal('Oslo');
      expect(errors).to.eql([]);
    });

    it('loads each element when its tag appears', async (t) => {
      bundle('plain/autoload.js --splitting --outdir=plain/built');
      const { page, errors } = await open(t, 'plain/autoload.html');
      await page.waitForSelector('acme-stars >>> button');
      expect(await page.evaluate(() => customElements.get('acme-input'))).to.be.undefined;
      const visibility = await page.evaluate(
        () => getComputedStyle(document.body.appendChild(document.createElement('acme-input'))).visibility,
      );
      expect(visibility).to.equal('hidden');
      await page.waitForSelector('acme-input >>> input', { visible: true });
      expect(errors).to.eql([]);
    });
  });
});
