import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { ClassDoc, ModuleDoc } from './analyzer/entries.js';

interface PackageJson {
  name: string;
  version: string;
  customElements: string;
}

/** A class in Knockon's own manifest, with the path of its module. */
export interface OwnClass extends ClassDoc {
  module: string;
}

/** The package's folder. It is found by name, because this file runs both from cli/ and from dist/cli/. */
export const PACKAGE_ROOT = dirname(createRequire(import.meta.url).resolve('knockon/package.json'));

const readJson = (file: string): unknown => JSON.parse(readFileSync(join(PACKAGE_ROOT, file), 'utf8'));

export function ownPackage(): PackageJson {
  return readJson('package.json') as PackageJson;
}

function readClasses(): OwnClass[] {
  const { modules } = readJson(ownPackage().customElements) as { modules: ModuleDoc[] };
  return modules.flatMap(({ path, declarations }) =>
    declarations.filter(({ kind }) => kind === 'class').map((each) => ({ ...each, module: path })),
  );
}

let classes: OwnClass[] | undefined;

/** The manifest is large and a command asks for each of its elements, so it is read once. */
export function ownClasses(): readonly OwnClass[] {
  classes ??= readClasses();
  return classes;
}
