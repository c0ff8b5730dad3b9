// The tools for building belong to the library, so that an application that only uses Knockon never installs them.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Library } from './library.js';

/** The URL of a module that the library has installed, if it has. */
export function findTool({ root }: Library, specifier: string): string | undefined {
  try {
    return pathToFileURL(createRequire(join(root, 'package.json')).resolve(specifier)).href;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') return undefined;
    throw error;
  }
}

/** Imports a module that the library has installed. `purpose` ends the sentence "It is needed to…". */
export async function importTool<Module>(
  library: Library,
  specifier: string,
  purpose: string,
): Promise<Module> {
  const url = findTool(library, specifier);
  if (url) return (await import(url)) as Module;
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  throw new Error(
    `${name} is not installed, and is needed to ${purpose}. ` +
      `Run \`npm install\`, or \`npm install --save-dev ${name}\` if package.json lacks it.`,
  );
}
