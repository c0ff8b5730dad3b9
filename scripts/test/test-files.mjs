import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { root } from '../project.mjs';

/** The folders that have tests beside their code, or nothing else. */
const ALL = ['src', 'elements', 'adapters', 'cli', 'test'];

const read = (file) => readFileSync(join(root, file), 'utf8');

/** A file that imports `node:test` runs in Node, and any other in the browser. */
export const runsInNode = (file) => /^import .* from 'node:test';$/m.test(read(file));

/** Whether a browser test needs nothing of ours but the `ko` namespace, so that the script can stand in for that. */
export function suitsKoScript(file) {
  const importsOtherModules = /'(\.\.\/)+(src|elements|adapters)\/(?!ko\/index\.js')/.test(read(file));
  return file.startsWith('test/compat/') && !runsInNode(file) && !importsOtherModules;
}

/** Whether a browser test renders on a server, and hydrates that in frames. */
export const hydratesInFrames = (file) =>
  file.startsWith('test/robustness/ssr') || /\/support\/ssr[\w-]*\.js';$/m.test(read(file));

function testsIn(path) {
  if (!existsSync(path)) return [];
  if (statSync(path).isFile()) {
    return path.endsWith('.test.ts') ? [relative(root, path).replaceAll(sep, '/')] : [];
  }
  return readdirSync(path)
    .filter((name) => name !== 'node_modules')
    .flatMap((name) => testsIn(join(path, name)));
}

/** The test files in these folders of the checkout. */
export function testsUnder(folders = ALL) {
  return folders.flatMap((folder) => testsIn(join(root, folder))).sort();
}

/** What `npm test` runs: the product's unit tests and the Knockout tests, without the sweeps of random cases. */
export function quickTests() {
  return testsUnder(['src', 'elements', 'adapters', 'test/compat']).filter(
    (file) => !file.includes('/random'),
  );
}

/** The test files at absolute paths that a user has named, each of which has to hold some. */
export function testsAt(paths) {
  const found = paths.flatMap((path) => {
    const files = testsIn(path);
    if (files.length === 0) throw new Error(`Found no *.test.ts file at ${path}.`);
    return files;
  });
  return [...new Set(found)].sort();
}
