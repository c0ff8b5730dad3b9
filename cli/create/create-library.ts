import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pascalCase } from '../names.js';
import { ownClasses, ownPackage, PACKAGE_ROOT } from '../own-package.js';
import { filesIn, writeFiles, type Files } from '../shared/files.js';

const TEMPLATE = join(PACKAGE_ROOT, 'cli/template');

function checkPrefix(prefix: string): void {
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(prefix)) {
    throw new Error(
      `--prefix "${prefix}" cannot start a tag. Use lower-case letters and digits, with a letter first and ` +
        `single hyphens only between them, as in "acme" or "acme-ui".`,
    );
  }
}

function checkFolder(folder: string): void {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats) return;
  if (!stats.isDirectory()) throw new Error(`"${folder}" is a file. Name a new or empty folder.`);
  if (readdirSync(folder).length) throw new Error(`"${folder}" is not empty. Name a new or empty folder.`);
}

/** The folder's name in a form that npm allows, or else a name made from the prefix. */
function packageName(folder: string, prefix: string): string {
  const words = basename(resolve(folder)).normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const name = words.match(/[a-z\d]+/g)?.join('-');
  return name && name !== ownPackage().name ? name : `${prefix}-elements`;
}

/**
 * The library's files. A template's name ends in `.tmpl`, which hides it from npm and from tools that
 * would take it for a file of this package.
 *
 * @param values What each `{{placeholder}}` stands for.
 */
function renderTemplate(values: Record<string, string>): Files {
  return Object.fromEntries(
    filesIn(TEMPLATE).map((file) => [
      file.replace(/\.tmpl$/, ''),
      readFileSync(join(TEMPLATE, file), 'utf8').replace(/{{(\w+)}}/g, (_, key: string) => values[key]),
    ]),
  );
}

/**
 * Writes a library whose tags start with `prefix` into a new or empty folder.
 *
 * @returns The name of its package.
 */
export function createLibrary(folder: string, prefix: string): string {
  checkPrefix(prefix);
  checkFolder(folder);
  const name = packageName(folder, prefix);
  const files = renderTemplate({ name, prefix, Prefix: pascalCase(prefix), version: ownPackage().version });
  const taken = ownClasses().find(
    ({ tagName }) =>
      tagName?.startsWith(`${prefix}-`) && Object.values(files).some((text) => text.includes(`<${tagName}`)),
  );
  if (taken) {
    throw new Error(
      `--prefix "${prefix}" would give <${taken.tagName}>, which is Knockon's. Choose another.`,
    );
  }
  writeFiles(folder, files);
  return name;
}
