import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { readJson } from './files.js';

/** The `knockon` field of a library's package.json. */
export interface Settings {
  /** What the library's tags start with, such as `acme`. */
  prefix?: string;
  /** The folder from which the commands make the manifest. Without it, they read the manifest as it is. */
  source?: string;
  /** For each kind of output of `knockon generate`, its folder, or false to leave it out. */
  generate?: Record<string, string | false>;
}

export interface PackageJson {
  name: string;
  version?: string;
  description?: string;
  customElements?: string;
  knockon?: Settings;
}

/** The package in which a command runs. */
export interface Library {
  /** The absolute path of its folder. */
  root: string;
  name: string;
  packageJson: PackageJson;
  settings: Settings;
}

/** Where a library keeps its source. One that does not say has it in src/. */
export const sourceFolderOf = ({ settings }: Library): string => settings.source ?? 'src';

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function checkSettings(settings: unknown, file: string): void {
  if (!isObject(settings)) throw new Error(`${file}: "knockon" must be an object.`);
  for (const [key, value] of Object.entries(settings)) {
    if (key === 'prefix' || key === 'source') {
      if (typeof value !== 'string' || !value) throw new Error(`${file}: "knockon.${key}" must be text.`);
    } else if (key === 'generate') {
      if (!isObject(value)) throw new Error(`${file}: "knockon.generate" must be an object.`);
    } else {
      throw new Error(`${file}: unknown setting "knockon.${key}". There are prefix, source and generate.`);
    }
  }
}

/** The nearest package at or above a folder, as npm finds it. */
export function findLibrary(from: string = process.cwd()): Library {
  let root = resolve(from);
  while (!existsSync(join(root, 'package.json'))) {
    if (dirname(root) === root)
      throw new Error(`Found no package.json in or above ${from}. Run this in a library's folder.`);
    root = dirname(root);
  }
  const file = join(root, 'package.json');
  const packageJson = readJson(file) as PackageJson | null;
  if (typeof packageJson?.name !== 'string')
    throw new Error(`${file} has no "name". Run this in a library's folder.`);
  const { name, knockon: settings = {} } = packageJson;
  checkSettings(settings, file);
  return { root, name, packageJson, settings };
}
