// One Knockout project, built and tested with the usual tools: first as it is, and then with its one line changed.
import { cpSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { freePort, LOOPBACK } from '../../scripts/serve/loopback.mjs';
import { installApp, openBuilt, run } from './consumer.js';

const PLUGINS = {
  'knockout.validation': 'knockon/ko/validation',
  'knockout.mapping': 'knockon/ko/mapping',
  'knockout-postbox': 'knockon/ko/postbox',
};
const aliasesTo = (knockout) => ({ knockout, ...PLUGINS });
const SCRIPT = 'knockon/dist/browser/ko.js';

const SEEN = {
  same: [true, true, true],
  mapped: 2,
  plugins: ['function', 'installed'],
  global: 'undefined',
  pluginByStar: 'object',
  page: ['2', 'This field is required.'],
  onError: 'from a task',
};
const MIXED = { ...SEEN, shared: ['b', 'c'] };

let app;
before(() => (app = installApp('knockout-builds')));

const write = (file, text) => writeFileSync(join(app, file), text);

/** Runs `work` with a package of two files, which hands on `knockon/ko`, in the place of Knockout. */
function withStandIn(work) {
  const installed = join(app, 'node_modules/knockout');
  renameSync(installed, `${installed}-aside`);
  try {
    cpSync(join(app, 'stand-in'), installed, { recursive: true });
    return work();
  } finally {
    rmSync(installed, { recursive: true });
    renameSync(`${installed}-aside`, installed);
  }
}

const LIBRARIES = { 'in Knockout': (work) => work(), 'in Knockon': withStandIn };

describe('a bundled Knockout project', () => {
  let tools, page, origin, errors, close;
  let count = 0;

  before(async () => {
    tools = await import(pathToFileURL(join(app, 'bundle.mjs')).href);
    write('index.html', '<!doctype html>');
    ({ page, origin, errors, close } = await openBuilt(app));
  });
  after(() => close());

  async function visit(address) {
    await page.goto(address);
    expect(errors.splice(0)).to.eql([]);
    return page.evaluate('seen');
  }

  /** Bundles or serves a file of the application, opens it, and gives what it has seen. */
  async function open(tool, file, aliases, mode = 'production') {
    const name = `out-${count++}`;
    const options = { entry: join(app, 'app', file), out: join(app, name), aliases, mode };
    const isServed = tool === "Vite's server";
    const source = isServed ? `app/${file}` : `${name}/main.js`;
    write(`${name}.html`, `<!doctype html><script type="module" src="/${source}"></script>`);
    if (!isServed) {
      await tools.bundlers[tool](options);
      return visit(`${origin}/${name}.html`);
    }
    const port = await freePort();
    const server = await tools.viteServer({ ...options, server: { host: LOOPBACK, port, watch: null } });
    try {
      await server.listen();
      return await visit(`http://${LOOPBACK}:${port}/${name}.html`);
    } finally {
      await page.goto('about:blank');
      await server.close();
    }
  }

  for (const tool of ['webpack', 'esbuild', 'Vite', "Vite's server", 'Rollup']) {
    it(`runs from ${tool}, in Knockout`, async () => {
      expect(await open(tool, 'main.js', {})).to.eql(SEEN);
    });

    it(`runs from ${tool} on knockon/ko, with the observables of the other entry points`, async () => {
      // Only webpack can be told to import the CommonJS file. An ES module has no export for a plugin.
      const pluginByStar = tool === 'webpack' ? 'object' : 'undefined';
      expect(await open(tool, 'mixed.js', aliasesTo('knockon/ko'))).to.eql({ ...MIXED, pluginByStar });
    });

    it(`runs from ${tool} on knockon/ko/commonjs, where a namespace import has the plugins too`, async () => {
      expect(await open(tool, 'mixed.js', aliasesTo('knockon/ko/commonjs'), 'development')).to.eql(MIXED);
    });
  }

  for (const [name, aliases] of [
    ['in Knockout', {}],
    ['on knockon/ko', { knockout: 'knockon/ko' }],
    ['on the script', { knockout: SCRIPT }],
  ]) {
    it(`takes the original plugins on top, ${name}`, async () => {
      const seen = await open('esbuild', 'originals.js', aliases);
      expect(seen).to.eql(['message: Odd', 'message: Dieses Feld ist erforderlich.', true]);
    });

    it(`writes through a namespace import and ProvidePlugin under webpack, ${name}`, async () => {
      expect(await open('webpack', 'webpack-only.js', aliases)).to.eql([true, 1, true]);
    });
  }
});

for (const [library, using] of Object.entries(LIBRARIES)) {
  describe(`a Knockout project in Node, ${library}`, () => {
    const node = (file, code, flags = '') => {
      write(file, code);
      return using(() => run(`node ${flags} ${file}`, app)).trim();
    };

    it('gets one object from require and import, whichever comes first', () => {
      const imports = [`import required from 'umd-plugin/required.js';`, `import ko from 'knockout';`];
      for (const lines of [imports, imports.toReversed()])
        expect(
          node('both.mjs', `${lines.join('')} console.log(ko === required, 'ko' in globalThis);`),
        ).to.equal('true false');
    });

    it('works through the helpers that compilers write for imports', () => {
      const source = `import 'umd-plugin';
        import ko, { observable } from 'knockout';
        import * as star from 'knockout';
        console.log(ko === require('knockout'), observable(1)(), star.umdPlugin);`;
      const compilerOptions = { module: ts.ModuleKind.CommonJS, esModuleInterop: true };
      const outputs = [
        ts.transpileModule(source, { compilerOptions }).outputText,
        transformSync(source, { format: 'cjs' }).code,
      ];
      for (const code of outputs) expect(node('compiled.cjs', code)).to.equal('true 1 installed');
    });

    for (const SET_UP of ['jsdom-global', 'two globals']) {
      for (const WHEN of ['before', 'after', 'for each test']) {
        it(`passes under Mocha, with ${SET_UP} set up ${WHEN}`, () => {
          write('set-up.cjs', `Object.assign(process.env, ${JSON.stringify({ SET_UP, WHEN })});`);
          const command =
            'node node_modules/mocha/bin/mocha.js --require ./set-up.cjs --timeout 60000 mocha.spec.cjs';
          expect(using(() => run(command, app))).to.match(/ [1-9]\d* passing/);
        });
      }
    }
  });
}

describe('knockon/ko in Node', () => {
  for (const condition of ['default', 'development']) {
    it(`shares its observables with knockon when it is required, in the ${condition} build`, () => {
      write(
        'graph.mjs',
        `import { createRequire } from 'node:module';
        import { computed } from 'knockon';
        import imported from 'knockon/ko';
        const ko = createRequire(import.meta.url)('knockon/ko');
        const size = ko.observable(1);
        const double = computed(() => size() * 2);
        size(2);
        console.log(ko === imported, ko.default === ko, double());`,
      );
      expect(run(`node --conditions=${condition} graph.mjs`, app)).to.equal('true true 4\n');
    });
  }

  it('can be required where ES modules cannot, and so can the script', () => {
    write('old.cjs', `console.log(require('knockon/ko').observable(1)(), 'ko' in globalThis);`);
    write('script.cjs', `console.log(require('${SCRIPT}').observable(1)());`);
    expect(run('node --no-experimental-require-module old.cjs', app)).to.equal('1 false\n');
    expect(run('node script.cjs', app)).to.equal('1\n');
  });
});

describe("a Knockout project's tests", () => {
  const MAPPINGS = {
    'in Knockout': {},
    'on knockon/ko': aliasesTo('knockon/ko'),
    'on the script': { knockout: `<rootDir>/node_modules/${SCRIPT}` },
  };

  for (const [name, aliases] of Object.entries(MAPPINGS)) {
    for (const suffix of ['-29', '']) {
      it(`pass under Jest ${suffix ? 29 : 30}, with jsdom and without, ${name}`, () => {
        const moduleNameMapper = Object.fromEntries(
          Object.entries(aliases).map(([from, to]) => [`^${from}$`, to]),
        );
        const projects = ['jsdom', 'node'].map((environment) => ({
          displayName: environment,
          testEnvironment: `jest-environment-${environment}${suffix}`,
          testRegex: 'jest\\.spec\\.cjs$',
          cacheDirectory: '<rootDir>/node_modules/.jest',
          moduleNameMapper,
        }));
        write('jest.config.json', JSON.stringify({ projects }));
        const report = run(`node node_modules/jest${suffix}/bin/jest.js --runInBand --json`, app);
        expect(JSON.parse(report)).to.include({ success: true, numPassedTestSuites: 2 });
      });
    }
  }

  for (const name of ['in Knockout', 'on knockon/ko']) {
    it(`pass under Vitest, ${name}`, () => {
      const test = {
        alias: MAPPINGS[name],
        environment: 'jsdom',
        include: ['vitest.spec.mjs'],
        testTimeout: 0,
      };
      write('vitest.config.mjs', `export default ${JSON.stringify({ test })};`);
      const report = run('node node_modules/vitest/vitest.mjs run --reporter=json', app);
      expect(JSON.parse(report)).to.include({ success: true, numFailedTests: 0 });
    });
  }
});
