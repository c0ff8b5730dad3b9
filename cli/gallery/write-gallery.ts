import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { readJson, writeFiles } from '../shared/files.js';
import { sourceFolderOf, type Library } from '../shared/library.js';
import { buildGallery } from './build-gallery.js';
import { EXAMPLES } from './find-examples.js';

/** Lists the files that were written to a folder. They are the only ones that a later run replaces or removes. */
const RECORD = 'knockon-gallery.json';

function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

/** The files of an earlier gallery in a folder. It throws if the folder is in use for something else. */
function earlierFiles(library: Library, folder: string): string[] {
  const refuse = (reason: string): never => {
    throw new Error(`Cannot write the gallery to "${folder}": ${reason}. Name a new or empty folder.`);
  };
  for (const input of [sourceFolderOf(library), EXAMPLES])
    if (isWithin(folder, resolve(library.root, input))) refuse(`the gallery is made from ${input}/`);
  if (!existsSync(folder)) return [];
  if (!statSync(folder).isDirectory()) refuse('it is a file');

  if (!existsSync(join(folder, RECORD))) {
    // The checkout of a branch for pages has a `.git`, and may have a `.nojekyll`.
    if (readdirSync(folder).some((name) => !name.startsWith('.'))) refuse('it holds other files');
    return [];
  }
  const files = readJson(join(folder, RECORD));
  const isOwn = (path: unknown): boolean => typeof path === 'string' && isWithin(join(folder, path), folder);
  if (!Array.isArray(files) || !files.every(isOwn)) refuse(`its ${RECORD} is not a list of files in it`);
  return [...(files as string[]), RECORD];
}

/** Writes a library's gallery as static files, and returns the warnings. */
export async function writeGallery(library: Library, folder: string): Promise<string[]> {
  const earlier = earlierFiles(library, folder);
  const { site, warnings } = await buildGallery(library);
  const paths = Object.keys(site).sort();
  const foreign = paths.find((path) => !earlier.includes(path) && existsSync(join(folder, path)));
  if (foreign)
    throw new Error(`${join(folder, foreign)} is not the gallery's, and would be overwritten. Move it.`);

  const files = { ...site, [RECORD]: `${JSON.stringify(paths, null, 2)}\n` };
  writeFiles(folder, files, { overwrite: true });
  for (const path of earlier) if (!Object.hasOwn(files, path)) rmSync(join(folder, path), { force: true });
  return warnings;
}
