// Turns cli/template into a library's files. A template's name ends in `.tmpl`, which hides it from npm and from
// tools that would take it for a file of this package.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pascalCase } from '../names.js';
import { PACKAGE_ROOT } from '../own-package.js';
import { filesIn, type Files } from '../shared/files.js';
import type { Dependency } from './dependency.js';

const TEMPLATE = join(PACKAGE_ROOT, 'cli/template');

export interface Plan {
  name: string;
  prefix: string;
  language: 'ts' | 'js';
  knockon: Dependency;
}

type Specs = Record<string, string>;

interface PackageJson {
  dependencies: Specs;
  peerDependencies: Specs;
  devDependencies: Specs;
}

/** The packages that every library names. */
export function templateDependencies(): string[] {
  const json = JSON.parse(readFileSync(join(TEMPLATE, 'common/package.json.tmpl'), 'utf8')) as PackageJson;
  return Object.keys({ ...json.dependencies, ...json.peerDependencies, ...json.devDependencies });
}

/** In npm's order, so that its next install moves no line. */
const sorted = (specs: Specs): Specs =>
  Object.fromEntries(Object.entries(specs).sort(([a], [b]) => a.localeCompare(b, 'en')));

/**
 * Knockon is a peer, so that the library uses the application's copy, and a dependency, for an application that has
 * none. A vendored one is only an optional peer: npm would otherwise look for it in the registry, which is not where
 * it came from.
 */
function withKnockon(text: string, { spec, range, vendored }: Dependency): string {
  const { dependencies, peerDependencies, devDependencies, ...rest } = JSON.parse(text) as PackageJson;
  const peers = sorted({ ...peerDependencies, ...(range && { knockon: range }) });
  const optional = Object.keys(peers).filter((name) => vendored || name !== 'knockon');
  const json = {
    ...rest,
    dependencies: sorted({ ...dependencies, ...(!vendored && { knockon: spec }) }),
    peerDependencies: peers,
    peerDependenciesMeta: Object.fromEntries(optional.map((name) => [name, { optional: true }])),
    devDependencies: sorted({ ...devDependencies, ...(vendored && { knockon: spec }) }),
  };
  return `${JSON.stringify(json, null, 2)}\n`;
}

function howToInstall({ name, knockon }: Plan): string {
  const command = `Install it with \`npm install ${name}\``;
  if (!knockon.vendored) return `${command}.`;
  return `${command}, and Knockon beside it. This repository has a copy in \`${knockon.vendored.path}\`.`;
}

/** The files of common/, where `.ext` in a name stands for the language, and those of the language's own folder. */
export function renderTemplate(plan: Plan): Files {
  const { name, prefix, language, knockon } = plan;
  const values: Record<string, string> = {
    name,
    prefix,
    Prefix: pascalCase(prefix),
    ext: language,
    installing: howToInstall(plan),
  };
  const files: Files = {};
  for (const folder of [join(TEMPLATE, 'common'), join(TEMPLATE, language)]) {
    for (const file of filesIn(folder)) {
      const path = file.replace(/\.tmpl$/, '').replace(/\.ext$/, `.${language}`);
      const text = readFileSync(join(folder, file), 'utf8');
      files[path] = text.replace(/{{(\w+)}}/g, (_, key: string) => values[key]);
    }
  }
  return { ...files, 'package.json': withKnockon(files['package.json'], knockon) };
}
