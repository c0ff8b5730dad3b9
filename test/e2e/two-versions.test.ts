// Two versions of one library, as minified production bundles, in one page and on one server.
import { spawnSync } from 'node:child_process';
import { after, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { build } from 'esbuild';
import { entryPoints } from '../../scripts/build/entry-points.mjs';
import { root } from '../../scripts/project.mjs';
import { openPage } from '../../scripts/test/open-page.mjs';
import { folderWith } from '../support/cli.js';

/** The tags of both versions, in the order of their definitions. Each shows the version that it is from. */
const COMMON = ['class', 'input', 'card', 'lazy', 'control', 'panel', 'one-way', 'other-way'].map(
  (name) => `acme-${name}`,
);

const library = (version) => `
  import { components, defineElement, html, KnockonElement } from 'knockon';
  import { TextInput } from 'knockon/elements/text-input/class';
  import 'knockon/elements/progress-bar';

  const version = ${version};
  const template = () => html\`v\${version}\`;
  const labelled = (Base) => class extends Base { render() { return [super.render(), template()]; } };
  const lazy = { template };

  defineElement('acme-class', labelled(KnockonElement));
  defineElement('acme-input', labelled(TextInput));
  components.register('acme-card', {
    props: { note: String },
    methods: { created() { globalThis.started?.push(version); } },
    template: 'v${version}<i data-bind="text: note"></i><slot></slot>',
  });
  components.register('acme-lazy', { load: async () => lazy });
  components.register('acme-control', { formAssociated: true, props: { value: String }, template: 'v${version}' });
  components.register('acme-panel', labelled(KnockonElement));
  for (const [tag, isClass] of [['acme-one-way', version === 1], ['acme-other-way', version === 2]]) {
    if (isClass) defineElement(tag, labelled(KnockonElement));
    else components.register(tag, { template });
  }

  defineElement('acme-class${version}', labelled(KnockonElement));
  components.register('acme-outer${version}', {
    props: { note: { type: String, default: 'bound' } },
    template: '<acme-card params="note: note"></acme-card>' +
      '<p data-bind="foreach: [1]"><acme-card note="written"></acme-card></p>' +
      '<acme-lazy params="unused: note"></acme-lazy>' +
      '<acme-card><b data-bind="text: note"></b></acme-card>',
  });`;

/** `versions` are the library's in this bundle, which share one Knockon. */
async function bundle(versions, { platform = 'browser', knockon, extra = '' } = {}) {
  const sources = entryPoints();
  const plugin = {
    name: 'library',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^knockon/ }, ({ path }) => ({ path: `${root}/${sources.get(path)}` }));
      onResolve({ filter: /^acme-/ }, ({ path }) => ({ path, namespace: 'acme' }));
      onLoad({ filter: /./, namespace: 'acme' }, ({ path }) => ({ contents: library(path.at(-1)) }));
      onLoad({ filter: /dev-mode\.ts$/ }, () => ({ contents: 'export const DEV_MODE = false' }));
      if (knockon)
        onLoad({ filter: /element.version\.ts$/ }, () => ({
          contents: `export const VERSION = '${knockon}'`,
        }));
    },
  };
  const contents = versions.map((version) => `import 'acme-${version}';`).join('') + extra;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    plugins: [plugin],
    platform,
    // The server's renderer has dependencies that call `require`.
    banner:
      platform === 'node'
        ? { js: `const require = (await import('module')).createRequire(import.meta.url);` }
        : {},
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    ignoreAnnotations: true,
    write: false,
  });
  return outputFiles[0].text;
}

const tagsOf = (warnings) =>
  warnings.map((text) => /^<(.+?)> .*keeps its first definition.*load only one/.exec(text)?.[1] ?? text);

describe('two versions of a library in a page', () => {
  const files = { '/page.html': '<!doctype html><title>Two versions</title>' };
  const warnings = [];
  let page, errors, origin, close;

  function serveFiles(context, next) {
    if (!files[context.path]) return next();
    Object.assign(context, { type: context.path.split('.')[1], body: files[context.path] });
  }

  before(async () => {
    for (const name of ['1', '2', '12', '21']) files[`/${name}.js`] = await bundle([...name]);
    files['/newer.js'] = await bundle([2], { knockon: '99.0.0' });
    ({ page, errors, origin, close } = await openPage('/page.html', {
      server: { middleware: [serveFiles] },
    }));
    page.on('console', (message) => message.type() === 'warn' && warnings.push(message.text()));
  });
  after(() => close());

  /** Loads the scripts in turn, and waits until each tag shows its text. */
  async function expectPage(scripts, texts) {
    await page.goto(new URL('/page.html', origin).href);
    warnings.length = 0;
    await page.evaluate(`(async () => {
      document.body.innerHTML = '${Object.keys(texts)
        .map((tag) => `<${tag}></${tag}>`)
        .join('')}';
      window.started = [];
      for (const script of ${JSON.stringify(scripts)}) await import('/' + script + '.js');
      window.textOf = (node) => node.nodeType === Node.TEXT_NODE ? node.data :
        [...(node.assignedNodes?.() ?? (node.shadowRoot ?? node).childNodes)].map(textOf).join('');
      window.shown = () => Object.fromEntries([...document.body.children].map((el) => [el.localName, textOf(el).trim()]));
    })()`);
    await expectTexts(texts);
  }

  async function expectTexts(texts) {
    const settled = `JSON.stringify(shown()) === '${JSON.stringify(texts)}'`;
    // If that never comes, the comparison says what is there instead.
    await page.waitForFunction(settled, { timeout: 10_000 }).catch(() => {});
    expect(await page.evaluate('shown()')).to.eql(texts);
    expect(errors.splice(0)).to.eql([]);
  }

  const textsWith = (first, note = 'bound') => ({
    ...Object.fromEntries(COMMON.map((tag) => [tag, `v${first}`])),
    'acme-class1': 'v1',
    'acme-class2': 'v2',
    'acme-outer1': `v${first}${note}v${first}writtenv${first}v${first}${note}`,
    'acme-outer2': `v${first}${note}v${first}writtenv${first}v${first}${note}`,
  });

  for (const scripts of [['12'], ['21'], ['1', '2'], ['2', '1']]) {
    const first = scripts[0][0];
    it(`keep version ${first}, which is first, with ${scripts.length > 1 ? 'a Knockon each' : 'one Knockon'}`, async () => {
      await expectPage(scripts, textsWith(first));
      expect(tagsOf(warnings)).to.eql(COMMON);
      // One for each card in the page, and none of the version that came second.
      expect(await page.evaluate('started')).to.eql(Array(7).fill(Number(first)));

      await page.$$eval('acme-outer1, acme-outer2', (all) => all.forEach((each) => (each.note = 'new')));
      await expectTexts(textsWith(first, 'new'));
    });
  }

  it("warn of Knockon's own tags too, if they bring two versions of it", async () => {
    await expectPage(['1', 'newer'], textsWith(1));
    expect(tagsOf(warnings)).to.eql(['progress-bar', ...COMMON]);
  });
});

describe('two versions of a library on a server', () => {
  const extra = `export { renderHtml } from 'knockon/ssr';`;
  const options = { platform: 'node' };

  for (const [title, first, second] of [
    ['one Knockon', [1, 2], []],
    ['a Knockon each', [1], [2]],
  ]) {
    it(`render the first, with ${title}`, async () => {
      const folder = folderWith({
        'first.mjs': await bundle(first, { ...options, extra }),
        'second.mjs': await bundle(second, options),
        'server.mjs': `
          const { renderHtml } = await import('./first.mjs');
          await import('./second.mjs');
          for (const tag of ['acme-class', 'acme-input', 'acme-panel', 'acme-one-way', 'acme-other-way', 'acme-class2'])
            console.log(/[>\\s](v[12])</.exec((await renderHtml(\`<\${tag}></\${tag}>\`)).replace(/<!--.*?-->/g, ''))?.[1]);`,
      });
      const { stdout, stderr } = spawnSync(process.execPath, ['server.mjs'], {
        cwd: folder,
        encoding: 'utf8',
      });
      expect(tagsOf(stderr.trim().split('\n'))).to.eql(COMMON);
      expect(stdout.trim().split('\n')).to.eql(['v1', 'v1', 'v1', 'v1', 'v1', 'v2']);
    });
  }
});
