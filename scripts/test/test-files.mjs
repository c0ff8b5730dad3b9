import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { root } from '../project.mjs';

const TEST_FOLDERS = ['src', 'elements', 'adapters', 'cli', 'test'];

/** These install frameworks from the registry, so they run only when asked for. */
export const CONSUMERS = 'test/package/';

/** A file that imports `node:test` runs in Node, and any other in the browser. */
const runsInNode = (file) => /^import .* from 'node:test';$/m.test(readFileSync(join(root, file), 'utf8'));

function testsIn(path) {
  if (!existsSync(path)) return [];
  if (statSync(path).isFile()) {
    return path.endsWith('.test.ts') ? [relative(root, path).replaceAll(sep, '/')] : [];
  }
  return readdirSync(path)
    .filter((name) => name !== 'node_modules')
    .flatMap((name) => testsIn(join(path, name)));
}

function requireTestsIn(path) {
  const files = testsIn(path);
  if (files.length === 0) throw new Error(`Found no *.test.ts file at ${path}.`);
  return files;
}

/**
 * The test files at the given absolute paths, or all of them, sorted by where they run.
 *
 * @param {string[]} paths
 */
export function findTests(paths = []) {
  const found = paths.length
    ? paths.flatMap(requireTestsIn)
    : TEST_FOLDERS.flatMap((folder) => testsIn(join(root, folder))).filter(
        (file) => !file.startsWith(CONSUMERS),
      );
  const files = [...new Set(found)].sort();
  return { node: files.filter(runsInNode), browser: files.filter((file) => !runsInNode(file)) };
}
