import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { expect } from 'chai';
import { build } from 'esbuild';
import { entryPoints } from '../../scripts/build/entry-points.mjs';
import { elementsOf } from '../../cli/generate/elements.js';
import { packageJson, root } from '../../scripts/project.mjs';
import { installApp, run } from './consumer.js';

const manifest = JSON.parse(readFileSync(join(root, packageJson.customElements), 'utf8'));
const shipped = elementsOf(manifest).filter(({ definedIn }) => definedIn);
const tags = shipped.map(({ tag }) => tag);
const TSC = join(root, 'node_modules/.bin/tsc');
const ADAPTERS = /^knockon\/(react|vue|angular|svelte)\b/;
const names = [...entryPoints().keys()].filter((name) => !ADAPTERS.test(name));

describe('the installed package', () => {
  let app;
  before(() => (app = installApp('package')));

  const installed = (path) => join(app, 'node_modules/knockon', path);
  const readJson = (path) => JSON.parse(readFileSync(installed(path), 'utf8'));

  /** The text and the source files of what a page loads at once, leaving out chunks that come on demand. */
  async function bundle(code, options = {}) {
    writeFileSync(join(app, 'entry.js'), code);
    const { metafile, outputFiles } = await build({
      absWorkingDir: app,
      entryPoints: ['entry.js'],
      outdir: 'out',
      bundle: true,
      splitting: true,
      minify: true,
      format: 'esm',
      metafile: true,
      write: false,
      logLevel: 'silent',
      ...options,
    });
    const chunks = new Set(['out/entry.js']);
    for (const chunk of chunks) {
      for (const { path, kind } of metafile.outputs[chunk].imports)
        if (kind === 'import-statement') chunks.add(path);
    }
    const inputs = [...chunks].flatMap((chunk) => Object.entries(metafile.outputs[chunk].inputs));
    return {
      text: outputFiles.map(({ text }) => text).join(''),
      files: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file),
    };
  }

  it('installs no framework', () => {
    const peers = Object.keys(packageJson.peerDependencies);
    expect(peers.filter((name) => existsSync(join(app, 'node_modules', name)))).to.eql([]);
  });

  for (const condition of ['default', 'development']) {
    it(`imports in plain Node, in the ${condition} build`, () => {
      writeFileSync(
        join(app, 'import.js'),
        `for (const name of ${JSON.stringify(names)}) await import(name);
        console.log(import.meta.resolve('knockon'));`,
      );
      const resolved = run(`node --conditions=${condition} import.js`, app);
      expect(resolved.includes('/development/')).to.equal(condition === 'development');
    });
  }

  it('imports the adapters and the analyzer plugin in plain Node, beside their frameworks', () => {
    const others = ['react', 'react/jsx', 'vue', 'svelte', 'angular', 'analyzer-plugin'];
    // Without an application's build, Angular links its libraries with the compiler at run time.
    const modules = ['@angular/compiler', ...others.map((name) => `knockon/${name}`)];
    const imports = modules.map((name) => `await import('${name}');`).join(' ');
    expect(run(`node --input-type=module -e "${imports} console.log('done')"`, root)).to.equal('done\n');
  });

  it('runs its command and imports the analyzer plugin without TypeScript', () => {
    expect(existsSync(join(app, 'node_modules/typescript'))).to.be.false;
    expect(run('npx --no -- knockon --version', app)).to.equal(`${packageJson.version}\n`);
    const code = `import plugin from 'knockon/analyzer-plugin'; console.log(plugin().name);`;
    expect(run(`node --input-type=module -e "${code}"`, app)).to.equal('knockon\n');
  });

  it('holds no tests and no TypeScript source', () => {
    const files = readdirSync(installed('.'), { recursive: true });
    expect(files).to.include(join('cli/template/common/package.json.tmpl'));
    expect(files.filter((file) => /\.test\.(d\.ts|js)$|(?<!\.d)\.ts$/.test(file))).to.eql([]);
  });

  it('keeps its internals to itself', () => {
    expect(() => run(`node -e "import('knockon/dist/src/element/cell.js')"`, app)).to.throw(
      'ERR_PACKAGE_PATH_NOT_EXPORTED',
    );
  });

  it('has types that check, its own declarations included', () => {
    for (const project of ['tsconfig.json', 'tsconfig.autoload.json'])
      expect(run(`"${TSC}" --project ${project}`, app)).to.equal('');
  });

  it('has types for the analyzer plugin that need no other package', () => {
    writeFileSync(
      join(app, 'plugin.ts'),
      `import byDefault, { knockonPlugin, type AnalyzerPlugin } from 'knockon/analyzer-plugin';
      export const plugins: AnalyzerPlugin[] = [byDefault(), knockonPlugin()];
      // @ts-expect-error The name is a string.
      export const name: number = knockonPlugin().name;`,
    );
    expect(run(`"${TSC}" --noEmit --strict --module nodenext --lib es2023 plugin.ts`, app)).to.equal('');
  });

  it('has every tag in HTMLElementTagNameMap', () => {
    for (const { tag, module } of shipped) {
      const declarations = readFileSync(installed(module.replace(/js$/, 'd.ts')), 'utf8');
      expect(declarations).to.match(new RegExp(`HTMLElementTagNameMap {\\s+'${tag}':`));
    }
  });

  for (const tag of tags) {
    it(`bundles <${tag}> with no other element, no bindings and no virtualizer`, async () => {
      const { files } = await bundle(`import 'knockon/elements/${tag}';`);
      // Elements may share a helper that sits in the folder of one of them.
      const isBundled = (other) => files.some((file) => file.includes(`/elements/${other}/${other}.`));
      expect(tags.filter(isBundled)).to.eql([tag]);
      expect(files.filter((file) => /virtualizer|src\/(bindings|registry|ko)\//.test(file))).to.eql([]);
    });
  }

  it('bundles an observable without Lit', async () => {
    const { files } = await bundle(`export { observable } from 'knockon';`);
    expect(files).to.include('node_modules/knockon/dist/src/signals/observable.js');
    expect(files.filter((file) => !/src\/signals\/|alien-signals|^entry/.test(file))).to.eql([]);
  });

  for (const conditions of [[], ['development']]) {
    it(`keeps a bare import only where it has an effect, under [${conditions}]`, async () => {
      const kept = [];
      for (const name of names) {
        if ((await bundle(`import '${name}';`, { conditions })).files.length > 0) kept.push(name.slice(8));
      }
      const effectful = ['autoload', 'elements', 'ko', 'numeric', 'postbox', 'validation'];
      effectful.push('ssr', 'ssr/client', 'testing');
      expect(kept).to.have.members([...effectful, ...tags.map((tag) => `elements/${tag}`)]);
    });
  }

  it('has warnings in the development build and the browser bundle, and not in the default build', async () => {
    const code = `export * from 'knockon'; import 'knockon/elements';`;
    const production = await bundle(code);
    const development = await bundle(code, { conditions: ['development'] });
    const browser = readFileSync(installed('dist/browser/knockon.js'), 'utf8');
    for (const text of ['; keeping ', 'to put a class in its place', 'is required; set the attribute']) {
      const found = [production.text, development.text, browser].map((each) => each.includes(text));
      expect(found, text).to.eql([false, true, true]);
    }
    expect(production.text).to.include('keeps its first definition');
  });

  it('has a browser bundle that imports nothing', async () => {
    const { files } = await bundle(`export * from 'knockon/dist/browser/knockon.js';`, { splitting: false });
    expect(files.filter((file) => file !== 'entry.js')).to.eql([
      'node_modules/knockon/dist/browser/knockon.js',
    ]);
  });

  it('has a manifest whose modules exist', () => {
    const paths = readJson(readJson('package.json').customElements).modules.map(({ path }) => path);
    expect(paths).to.include('dist/elements/text-input/text-input.js');
    expect(paths.filter((path) => !existsSync(installed(path)))).to.eql([]);
  });

  it('has a manifest in which a field that overrides another keeps its own type', () => {
    const { properties } = shipped.find(({ tag }) => tag === 'number-input');
    expect(properties.find(({ name }) => name === 'value').type.text).to.equal('number | null');
  });

  it('describes every tag to VS Code and JetBrains, and each token once', () => {
    const { html, css } = readJson(readJson('package.json')['web-types']).contributions;
    for (const elements of [readJson('dist/vscode.html-custom-data.json').tags, html.elements]) {
      expect(elements.map(({ name }) => name)).to.have.members([...tags, 'component-outlet']);
      const { attributes } = elements.find(({ name }) => name === 'list-group');
      expect(attributes.map(({ name }) => name)).to.include('label-field');
    }
    for (const { properties } of [readJson('dist/vscode.css-custom-data.json'), css]) {
      const tokens = properties.map(({ name }) => name);
      expect(tokens).to.not.be.empty;
      expect(tokens).to.eql([...new Set(tokens)]);
    }
  });
});
