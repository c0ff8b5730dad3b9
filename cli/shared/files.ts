import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';

/** The text of each file, by its path from some folder. Paths have forward slashes on every system. */
export type Files = Record<string, string>;

/** The path of a file from a folder, with forward slashes. */
export const pathFrom = (folder: string, file: string): string => relative(folder, file).replaceAll(sep, '/');

/** The files in a folder at any depth, in order, as paths from it. A folder that does not exist has none. */
export function filesIn(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path), { throwIfNoEntry: false })?.isFile())
    .map((path) => path.replaceAll(sep, '/'))
    .sort();
}

/** Writes all the files, or leaves the folder as it was. A file that exists is an error, unless `overwrite` is set. */
export function writeFiles(
  folder: string,
  files: Record<string, string | Uint8Array>,
  { overwrite = false } = {},
): void {
  const undo: (() => void)[] = [];
  try {
    for (const [path, text] of Object.entries(files)) {
      const file = resolve(folder, path);
      const newFolder = mkdirSync(dirname(file), { recursive: true });
      if (newFolder) undo.push(() => rmSync(newFolder, { recursive: true }));
      const before = existsSync(file) ? readFileSync(file) : undefined;
      if (before && !overwrite) throw new Error(`${path} exists already.`);
      writeFileSync(file, text);
      undo.push(() => (before ? writeFileSync(file, before) : rmSync(file)));
    }
  } catch (cause) {
    for (const step of undo.reverse()) step();
    throw new Error(`Could not write to "${folder}": ${(cause as Error).message}`, { cause });
  }
}

/** Reads a JSON file, and names it if that fails. */
export function readJson(file: string): unknown {
  try {
    // Some editors on Windows start a file with a byte order mark.
    return JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new Error(`Could not read ${file}: ${(cause as Error).message}`, { cause });
  }
}
