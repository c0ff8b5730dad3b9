import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { writeFiles } from '../shared/files.js';
import { findLibrary } from '../shared/library.js';
import type { Theme } from './create-theme.js';
import { brandIn, isUnedited, themeCss } from './theme-css.js';

const FILE_NAME = 'theme.css';

/** A library publishes the theme at its root. Anywhere else, it goes in the current folder. */
function defaultFolder(): string {
  try {
    const { root, packageJson } = findLibrary();
    return packageJson.knockon ? root : process.cwd();
  } catch {
    // A theme needs no package.
    return process.cwd();
  }
}

function fileFor(out: string | undefined): string {
  if (out === undefined) return join(defaultFolder(), FILE_NAME);
  const isFolder = /[/\\]$/.test(out) || (existsSync(out) && statSync(out).isDirectory());
  return isFolder ? resolve(out, FILE_NAME) : resolve(out);
}

function checkReplaceable(file: string): void {
  const css = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (!css.trim() || isUnedited(css)) return;
  const problem = brandIn(css)
    ? 'has been edited, or was written by another version of Knockon'
    : 'exists, and this command did not write it';
  throw new Error(`${file} ${problem}. Add --force to replace it, or name another file with --out.`);
}

/** Writes a theme's stylesheet, and returns its absolute path. */
export function writeTheme(theme: Theme, { out, force }: { out?: string; force?: boolean }): string {
  const file = fileFor(out);
  if (existsSync(file) && statSync(file).isDirectory())
    throw new Error(`${file} is a folder. Name a file with --out.`);
  if (!force) checkReplaceable(file);
  writeFiles(dirname(file), { [basename(file)]: themeCss(theme) }, { overwrite: true });
  return file;
}
