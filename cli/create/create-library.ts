import { readdirSync, statSync } from 'node:fs';
import { checkPrefix } from '../names.js';
import { ownClasses } from '../own-package.js';
import { writeFiles, type Files } from '../shared/files.js';
import { createTheme } from '../theme/create-theme.js';
import { themeCss } from '../theme/theme-css.js';
import { dependencyOn, dependencyOnThisCopy } from './dependency.js';
import { checkName, defaultName } from './package-name.js';
import { renderTemplate, templateDependencies, type Plan } from './template.js';

/** The colour of a library's first theme. */
const BRAND = '#0f766e';

export interface CreateOptions {
  prefix: string;
  /** The name of the package, if it is not the folder's. */
  name?: string;
  js?: boolean;
  /** Where the library gets Knockon, if not from where this copy came. */
  knockon?: string;
}

function checkFolder(folder: string): void {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats) return;
  if (!stats.isDirectory()) throw new Error(`"${folder}" is a file. Name a new or empty folder.`);
  if (readdirSync(folder).length) throw new Error(`"${folder}" is not empty. Name a new or empty folder.`);
}

function checkTags(prefix: string, files: Files): void {
  const taken = ownClasses().find(
    ({ tagName }) =>
      tagName?.startsWith(`${prefix}-`) && Object.values(files).some((text) => text.includes(`<${tagName}`)),
  );
  if (taken) {
    throw new Error(
      `--prefix "${prefix}" would give <${taken.tagName}>, which is Knockon's. Choose another.`,
    );
  }
}

/** Writes a library into a new or empty folder. */
export function createLibrary(folder: string, { prefix, name, js, knockon }: CreateOptions): Plan {
  checkPrefix(prefix);
  checkFolder(folder);
  const dependencies = templateDependencies();
  if (name !== undefined) checkName(name, dependencies);
  const plan: Plan = {
    name: name ?? defaultName(folder, prefix, dependencies),
    prefix,
    language: js ? 'js' : 'ts',
    knockon: knockon === undefined ? dependencyOnThisCopy() : dependencyOn(knockon),
  };
  const files = { ...renderTemplate(plan), 'theme.css': themeCss(createTheme(BRAND)) };
  checkTags(prefix, files);
  const { vendored } = plan.knockon;
  writeFiles(folder, { ...files, ...(vendored && { [vendored.path]: vendored.bytes }) });
  return plan;
}
