// The scripts of dist/browser, built from the source, beside each other, themselves and Knockout.
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { build } from 'esbuild';
import { openPage } from '../../scripts/test/open-page.mjs';

async function bundle(name, source, options) {
  const { outputFiles } = await build({
    entryPoints: [{ in: source, out: name }],
    outdir: '/',
    target: 'es2022',
    bundle: true,
    ignoreAnnotations: true,
    write: false,
    ...options,
  });
  return outputFiles.map(({ path, text }) => [path, text]);
}

const builds = await Promise.all([
  bundle('knockon', 'adapters/bundles/knockon.ts', { format: 'esm' }),
  bundle('ko', 'adapters/bundles/ko.ts', { format: 'iife' }),
  bundle('autoload', 'adapters/autoload/index.ts', { format: 'esm', splitting: true }),
]);
const files = new Map([
  ...builds.flat(),
  ['/knockout.js', readFileSync('node_modules/knockout/build/output/knockout-latest.js', 'utf8')],
  ['/page.html', '<!doctype html><title>Scripts</title>'],
]);

function serveFiles(context, next) {
  if (!files.has(context.path)) return next();
  Object.assign(context, {
    type: context.path.endsWith('.html') ? 'html' : 'js',
    body: files.get(context.path),
  });
}

const MARKUP = `<style>like-widget button { color: rgb(1, 2, 3) }</style>
  <ul data-bind="foreach: products"><li><like-widget params="value: userRating"></like-widget></li></ul>`;

/** The steps of a page. `lib` is the library that registers and binds. */
const STEPS = {
  'ko.js': `await script('/ko.js'); lib = ko;`,
  Knockout: `await script('/knockout.js'); lib = ko;`,
  'knockon.js': `{ const loaded = await import('/knockon.js'); lib ??= loaded; }`,
  'another knockon.js': `await import('/knockon.js?again');`,
  autoload: `await import('/autoload.js'); await customElements.whenDefined('like-widget');`,
  register: `lib.components.register('like-widget', {
    viewModel: function (params) { this.rating = params.value; },
    template: '<button data-bind="click: () => rating(1), text: rating"></button>',
    synchronous: true,
  });`,
  'register in another copy': `{ const own = lib; lib = await import('/knockon.js?library'); REGISTER; lib = own; }`,
};

describe('the browser scripts', () => {
  let page, errors, origin, close;
  const warnings = [];

  before(async () => {
    ({ page, errors, origin, close } = await openPage('/page.html', {
      server: { middleware: [serveFiles] },
    }));
    page.on('console', (message) => message.type() === 'warn' && warnings.push(message.text()));
  });
  after(() => close());

  async function run(steps) {
    await page.goto(new URL('/page.html', origin).href);
    warnings.length = 0;
    return page.evaluate(`(async () => {
      const script = (src) => new Promise((onload) =>
        document.head.append(Object.assign(document.createElement('script'), { src, onload })));
      let lib;
      document.body.innerHTML = ${JSON.stringify(MARKUP)};
      ${steps.map((step) => STEPS[step].replace('REGISTER', STEPS.register)).join('\n')}
      const products = [0, 0].map((rating) => ({ userRating: lib.observable(rating) }));
      lib.applyBindings({ products });
      const button = document.querySelector('button');
      button.click();
      await new Promise((resolve) => setTimeout(resolve));
      const shown = button.checkVisibility() && getComputedStyle(button).color;
      return { shown, ratings: products.map(({ userRating }) => userRating()) };
    })()`);
  }

  for (const steps of [
    ['Knockout', 'register'],
    ['knockon.js', 'register'],
    ['knockon.js', 'another knockon.js', 'autoload', 'register', 'register'],
    ['autoload', 'knockon.js', 'register', 'register in another copy'],
    ['ko.js', 'register', 'knockon.js', 'autoload', 'register in another copy'],
    ['ko.js', 'knockon.js', 'register'],
    ['ko.js', 'autoload', 'register'],
    ['ko.js', 'register', 'ko.js', 'register'],
  ]) {
    it(`show the page's component after ${steps.join(', ')}`, async () => {
      expect(await run(steps)).to.eql({ shown: 'rgb(1, 2, 3)', ratings: [1, 0] });
      expect([...errors.splice(0), ...warnings]).to.eql([]);
    });
  }

  for (const steps of [
    ['Knockout', 'register', 'knockon.js'],
    ['Knockout', 'autoload', 'register'],
  ]) {
    it(`warn once that a component is hidden after ${steps.join(', ')}`, async () => {
      expect((await run(steps)).shown).to.equal(false);
      expect(errors.splice(0)).to.eql([]);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(/^<like-widget> is both a Knockout component.*Rename the component/);
    });
  }
});
