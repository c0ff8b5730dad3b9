import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Library } from '../shared/library.js';

type Target = string | null | undefined | { [condition: string]: Target };

const pathsOf = (target: Target): string[] =>
  typeof target === 'string' ? [target] : Object.values(target ?? {}).flatMap(pathsOf);

/** A warning for each export of package.json that leads nowhere, as one does whose target was turned off. */
export function exportWarnings({ root, packageJson }: Library): string[] {
  return pathsOf((packageJson as { exports?: Target }).exports)
    .filter((path) => !existsSync(join(root, path.replace(/[^/]*\*.*/, ''))))
    .map((path) => `package.json exports ${path}, which does not exist. Remove it from "exports".`);
}
