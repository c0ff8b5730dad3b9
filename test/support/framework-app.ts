// An application beside a library that has an element of every kind. Both run on Knockon's source.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { build } from 'esbuild';
import { generate } from '../../cli/generate/generate.js';
import { TARGETS } from '../../cli/generate/targets.js';
import { findLibrary } from '../../cli/shared/library.js';
import { sourceEntryPoints } from '../../scripts/build/entry-points.mjs';
import { root } from '../../scripts/project.mjs';
import { PACKAGE, openBrowser } from './cli-library.js';
import { contentsOf, folderWith } from './cli.js';

const SOURCES = ['team-library', 'framework-library']
  .flatMap((name) => Object.entries(contentsOf(join(import.meta.dirname, name))))
  .map(([path, text]) => [`src/${path}`, text]);

/** A folder with the library, what `target` generates for it, and `files`. `settings` go in its tsconfig.json. */
export async function appWith(target, files, settings = {}) {
  const others = Object.keys(TARGETS).filter((name) => name !== target && name !== 'elements');
  const paths = Array.from(sourceEntryPoints(), ([name, source]) => [name, [join(root, source)]]);
  const folder = folderWith({
    'package.json': {
      ...PACKAGE,
      knockon: { ...PACKAGE.knockon, generate: Object.fromEntries(others.map((name) => [name, false])) },
      sideEffects: ['./src/**', './generated/elements/*'],
    },
    'tsconfig.json': {
      extends: join(root, 'tsconfig.json'),
      compilerOptions: {
        allowJs: true,
        paths: {
          ...Object.fromEntries(paths),
          'acme-ui': ['./generated/elements/index.ts'],
          'acme-ui/*': ['./generated/*/index.ts'],
        },
      },
      include: ['app', 'generated'],
      exclude: [],
      ...settings,
    },
    ...Object.fromEntries(SOURCES),
    ...files,
  });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const { warnings } = await generate(findLibrary(folder));
  expect(warnings).to.eql([]);
  return folder;
}

/** The text of a bundle. */
export async function bundle(folder, entry, options) {
  const { outputFiles } = await build({
    absWorkingDir: folder,
    entryPoints: [entry],
    tsconfig: 'tsconfig.json',
    target: 'es2022',
    format: 'esm',
    bundle: true,
    write: false,
    logLevel: 'error',
    ...options,
  });
  return outputFiles[0].text;
}

/** Runs a script in a new page with this body. The script puts the application's state in `window.app`. */
export async function openApp(script, body) {
  const { page, errors, close } = await openBrowser();
  await page.setContent(body);
  await page.addScriptTag({ content: script, type: 'module' });
  await page.waitForFunction('window.app');
  return {
    page,
    errors,
    close,
    /** Waits for an expression to have this value. In it, an element's id stands for the element. */
    async sees(expression, expected) {
      const test = `JSON.stringify(${expression}) === ${JSON.stringify(JSON.stringify(expected))}`;
      // If the wait runs out, the comparison says what was there instead.
      await page.waitForFunction(test, { timeout: 10_000 }).catch(() => undefined);
      expect(await page.evaluate(expression), expression).to.eql(expected);
    },
    /** Moves focus to the first field or button in an element, and presses keys. */
    async press(id, ...keys) {
      await (await page.waitForSelector(`#${id} >>> :is(input, button)`)).focus();
      for (const key of keys) await page.keyboard.press(key);
      // Angular renders by the next frame. State that goes back before then has, for its bindings, never changed.
      await page.evaluate('new Promise(requestAnimationFrame)');
    },
  };
}
