import { statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { filesIn } from '../shared/files.js';
import { sourceFolderOf, type Library } from '../shared/library.js';

export const isTest = (path: string): boolean => /\.(test|spec)\.m?[jt]s$/.test(path);

const testsIn = (folder: string): string[] =>
  filesIn(folder)
    .filter((path) => isTest(path) && !path.split('/').includes('node_modules'))
    .map((path) => join(folder, path));

/** Every test of a library: those in test/, and those beside its source. */
export function allTests(library: Library): string[] {
  const folders = ['test', sourceFolderOf(library)];
  const files = folders.flatMap((folder) => testsIn(join(library.root, folder)));
  if (!files.length) throw new Error(`Found no *.test.ts or *.test.js file in ${folders.join('/ or ')}/.`);
  return files;
}

/** The tests that the user has named, by their files or folders. A path starts at `from`, or else at the root. */
export function namedTests({ root }: Library, paths: string[], from: string): string[] {
  const files = paths.flatMap((path) => {
    for (const candidate of [resolve(from, path), resolve(root, path)]) {
      const stats = statSync(candidate, { throwIfNoEntry: false });
      if (!stats || relative(root, candidate).startsWith('..')) continue;
      const found = stats.isFile() ? [candidate].filter(isTest) : testsIn(candidate);
      if (found.length) return found;
    }
    throw new Error(`Found no *.test.ts or *.test.js file of this library at "${path}".`);
  });
  return [...new Set(files)];
}
