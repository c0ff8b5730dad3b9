// Compiles and runs what `knockon add` writes.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { build } from 'esbuild';
import ts from 'typescript';
import { linkedLibrary, openBrowser } from '../../test/support/cli-library.js';
import { ownClasses } from '../own-package.js';
import { filesIn, writeFiles } from '../shared/files.js';
import { findLibrary } from '../shared/library.js';
import { bases } from './bases.js';
import { planNew, planRebranded, planWholeSet } from './plan.js';
import { survey } from './survey.js';

const THEME = `import { css } from 'knockon';\nexport const theme = css\`:host { --ko-radius: 3px }\`;`;

/** A library with an element of each new kind, and what `rebrand` plans. */
function libraryWith(files, rebrand) {
  const folder = linkedLibrary(files);
  const library = survey(findLibrary(folder));
  for (const kind of ['class', 'component', 'control'] as const)
    writeFiles(folder, planNew(library, `new-${kind}`, kind).files);
  writeFiles(folder, rebrand(library).files);
  return folder;
}

const typed = libraryWith({ 'src/theme.ts': THEME }, planWholeSet);
const plain = libraryWith({ 'src/index.js': '' }, (library) => planRebranded(library, 'data-table', 'grid'));

/** Stands in for Mocha. */
function installRunner() {
  const [tests, cleanups] = [[], []];
  let suite;
  Object.assign(window, {
    describe(title, declare) {
      suite = title;
      declare();
    },
    it: (title, run) => tests.push({ title: `${suite} ${title}`, run }),
    afterEach: (cleanup) => cleanups.push(cleanup),
    async runTests() {
      const failures = [];
      for (const { title, run } of tests) {
        await run().catch((error) => failures.push(`${title}: ${error.message}`));
        for (const cleanup of cleanups) cleanup();
      }
      return { count: tests.length, failures };
    },
  });
}

describe('what knockon add writes', () => {
  let page, errors, close;
  before(async () => ({ page, errors, close } = await openBrowser()));
  after(() => close());

  /** Opens a page with some markup and the modules of a library. */
  async function open(folder, modules, markup = '') {
    const contents = modules.map((file) => `import './${file}';`).join('\n');
    const options = { bundle: true, write: false, format: 'esm', target: 'es2022' } as const;
    const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir: folder } });
    await page.goto('about:blank');
    await page.setContent(`<!doctype html><body>${markup}`);
    // The test's compiler wraps named functions in `__name`.
    await page.evaluate(`window.__name = (each) => each; (${installRunner})()`);
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8'));
    await page.evaluate(async (code) => {
      await import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
    }, outputFiles[0].text);
  }

  const under = (folder, name) => filesIn(join(folder, name)).map((file) => `${name}/${file}`);
  const ownTags = bases().map(({ tag }) => tag);
  const definedOwnTags = () =>
    page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), ownTags);

  it('compiles under strict TypeScript, and keeps generic classes generic', () => {
    writeFiles(typed, {
      'mocha.d.ts': 'declare const describe: Function, it: Function;',
      'usage.ts': `
        import type { AcmeDataTable } from './src/data-table.js';
        declare const table: AcmeDataTable<{ id: number }>;
        export const id: number = table.rows![0].id;
        // @ts-expect-error
        table.rows = [{ id: 'one' }];`,
    });
    const files = ['mocha.d.ts', 'usage.ts', ...under(typed, 'src'), ...under(typed, 'test')].map((file) =>
      join(typed, file),
    );
    const program = ts.createProgram(files, {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2023.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
      types: [],
      strict: true,
      noImplicitOverride: true,
      noUnusedLocals: true,
      verbatimModuleSyntax: true,
    });
    const problems = files.flatMap((file) => ts.getPreEmitDiagnostics(program, program.getSourceFile(file)));
    expect(ts.formatDiagnostics(problems, ts.createCompilerHost({}))).to.equal('');
  });

  it('knows the type parameter of every class that has one', () => {
    for (const { tag, className, typeParameter } of bases()) {
      const source = readFileSync(new URL(`../../elements/${tag}/${tag}.ts`, import.meta.url), 'utf8');
      expect(typeParameter && `${typeParameter} = unknown`, tag).to.equal(
        new RegExp(`class ${className}<(.+?)>`).exec(source)?.[1],
      );
    }
  });

  it("passes its own tests in TypeScript, and defines none of Knockon's tags", async () => {
    await open(typed, under(typed, 'test'));
    expect(await page.evaluate('runTests()')).to.eql({ count: ownTags.length + 4, failures: [] });
    expect(await definedOwnTags()).to.eql([]);
    expect(ownTags).to.have.length(ownClasses().filter(({ tagName }) => tagName).length - 1);
  });

  it('passes its own tests in JavaScript, with no theme', async () => {
    await open(plain, under(plain, 'test'));
    expect(await page.evaluate('runTests()')).to.eql({ count: 5, failures: [] });
  });

  it("has examples that need only their own scripts, and show the library's theme", async () => {
    for (const tag of ownTags) {
      await open(typed, [`examples/${tag}.js`], readFileSync(join(typed, `examples/${tag}.html`), 'utf8'));
      const radius = await page.$eval(`acme-${tag}`, async (element) => {
        await element.updateComplete;
        return getComputedStyle(element).getPropertyValue('--ko-radius');
      });
      expect(radius, tag).to.equal('3px');
      expect(await page.$$(':not(:defined)'), tag).to.eql([]);
      expect(await definedOwnTags(), tag).to.eql([]);
    }
    expect(errors).to.eql([]);
  });
});
