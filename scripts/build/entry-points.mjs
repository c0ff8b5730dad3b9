// The `exports` map is the one list of entry points. dist/ mirrors the source tree, so each target also
// names its source: ./dist/src/entries/index.js is built from src/entries/index.ts.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { packageJson, root } from '../project.mjs';

/** Leaves out dist/angular/ and dist/cli/, which have build steps of their own. */
const BUILT_MODULE = /^\.\/dist\/((?:src|elements|adapters)\/.+)\.js$/;

/** The default target of an export, through any conditions. */
const targetOf = (entry) => (typeof entry === 'string' ? entry : targetOf(entry.default));

/** Spells out a pattern, whose `*` stands for the name of a folder. */
function expand(subpath, target) {
  if (!subpath.includes('*')) return [[subpath, target]];
  const parent = join(root, target.slice(0, target.indexOf('*')));
  return (existsSync(parent) ? readdirSync(parent).sort() : [])
    .map((name) => [subpath.replace('*', name), target.replaceAll('*', name)])
    .filter(([, source]) => existsSync(join(root, source)));
}

/**
 * Each public module name with its source file, such as `knockon/signals` with `src/signals/index.ts`.
 *
 * @returns {Map<string, string>}
 */
export function entryPoints() {
  return new Map(
    Object.entries(packageJson.exports)
      .map(([subpath, entry]) => [packageJson.name + subpath.slice(1), targetOf(entry)])
      .filter(([, target]) => BUILT_MODULE.test(target))
      .flatMap(([name, target]) => expand(name, target.replace(BUILT_MODULE, '$1.ts'))),
  );
}

/** The same, with the entry points that Rollup does not build: all that has types. */
export function sourceEntryPoints() {
  return new Map([
    ...entryPoints(),
    [`${packageJson.name}/angular`, 'adapters/angular/index.ts'],
    [`${packageJson.name}/angular/runtime`, 'adapters/angular/runtime.ts'],
    [`${packageJson.name}/analyzer-plugin`, 'cli/analyzer-plugin.ts'],
    [`${packageJson.name}/dist/browser/knockon.js`, 'adapters/bundles/knockon.ts'],
  ]);
}

/** What a script tag can load, as dist/browser/<name>.js. Each is one file, unless it is `split`. */
export const browserBundles = [
  { name: 'knockon', source: 'adapters/bundles/knockon.ts', format: 'es' },
  { name: 'ko', source: 'adapters/bundles/ko.ts', format: 'iife' },
  { name: 'autoload', source: 'adapters/autoload/index.ts', format: 'es', split: true },
];
