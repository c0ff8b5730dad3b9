import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { filesIn, pathFrom } from '../shared/files.js';
import { sourceFolderOf, type Library } from '../shared/library.js';
import { analyzeFiles } from './analyze-files.js';
import type { Manifest } from './entries.js';

const SCRIPT = /\.(m?[jt]s|[jt]sx)$/;
const NOT_PUBLISHED = /\.(test|spec|stories|d)\.\w+$|(^|\/)(node_modules|__tests__|\.[^/]*)\//;

/** The scripts under a library's `source` that it publishes, as paths from its root. */
export function sourceFilesOf(library: Library): string[] {
  const { root } = library;
  const source = sourceFolderOf(library);
  const folder = resolve(root, source);
  const prefix = pathFrom(root, folder);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory() || /^\.\.(\/|$)/.test(prefix))
    throw new Error(`"knockon.source" in package.json is "${source}", which is not a folder in ${root}.`);
  return filesIn(folder)
    .filter((path) => SCRIPT.test(path) && !NOT_PUBLISHED.test(path))
    .map((path) => (prefix ? `${prefix}/${path}` : path));
}

/** Makes the manifest of a library from its source. It runs none of that code, and writes nothing. */
export async function analyzeLibrary(library: Library): Promise<Manifest> {
  const files = sourceFilesOf(library).map((path) => [path, readFileSync(join(library.root, path), 'utf8')]);
  return analyzeFiles(library, Object.fromEntries(files));
}
