import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pascalCase } from './names.mjs';
import { ownClasses, ownPackage } from './own-package.mjs';

const TEMPLATE = fileURLToPath(new URL('template', import.meta.url));

/** @param {string} prefix */
function checkPrefix(prefix) {
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(prefix)) {
    throw new Error(
      `--prefix "${prefix}" cannot start a tag. Use lower-case letters and digits, with a letter first and ` +
        `single hyphens only between them, as in "acme" or "acme-ui".`,
    );
  }
}

/** @param {string} folder */
function checkFolder(folder) {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats) return;
  if (!stats.isDirectory()) throw new Error(`"${folder}" is a file. Name a new or empty folder.`);
  if (readdirSync(folder).length) throw new Error(`"${folder}" is not empty. Name a new or empty folder.`);
}

/**
 * The folder's name, as far as npm allows it.
 *
 * @param {string} folder
 * @param {string} prefix
 */
function packageName(folder, prefix) {
  const words = basename(resolve(folder)).normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const name = words.match(/[a-z\d]+/g)?.join('-');
  return name && name !== ownPackage().name ? name : `${prefix}-elements`;
}

/**
 * The library's files, by path. A template's name ends in `.tmpl`, which hides it from npm and from tools that
 * would take it for a file of this package.
 *
 * @param {Record<string, string>} values What each `{{placeholder}}` stands for.
 */
function render(values) {
  return readdirSync(TEMPLATE, { recursive: true, encoding: 'utf8' })
    .filter((file) => statSync(join(TEMPLATE, file)).isFile())
    .map((file) => ({
      path: file.replace(/\.tmpl$/, ''),
      text: readFileSync(join(TEMPLATE, file), 'utf8').replace(/{{(\w+)}}/g, (_, key) => values[key]),
    }));
}

/**
 * Writes all the files, or none.
 *
 * @param {string} folder
 * @param {{ path: string, text: string }[]} files
 */
function write(folder, files) {
  /** @type {(string | undefined)[]} */
  const made = [];
  try {
    for (const { path, text } of files) {
      const file = resolve(folder, path);
      made.push(mkdirSync(dirname(file), { recursive: true }));
      writeFileSync(file, text, { flag: 'wx' });
      made.push(file);
    }
  } catch (cause) {
    for (const path of made) if (path) rmSync(path, { recursive: true, force: true });
    throw new Error(`Could not write to "${folder}": ${/** @type {Error} */ (cause).message}`, { cause });
  }
}

/**
 * Writes a library whose tags start with `prefix` into a new or empty folder.
 *
 * @param {string} folder
 * @param {string} prefix
 * @returns {string} The name of its package.
 */
export function createLibrary(folder, prefix) {
  checkPrefix(prefix);
  checkFolder(folder);
  const name = packageName(folder, prefix);
  const files = render({ name, prefix, Prefix: pascalCase(prefix), version: ownPackage().version });
  const taken = ownClasses().find(
    ({ tagName }) =>
      tagName?.startsWith(`${prefix}-`) && files.some(({ text }) => text.includes(`<${tagName}`)),
  );
  if (taken) {
    throw new Error(
      `--prefix "${prefix}" would give <${taken.tagName}>, which is Knockon's. Choose another.`,
    );
  }
  write(folder, files);
  return name;
}
