// Reading a library's manifest, and finding the files that it names.
import { existsSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import type { Manifest, ModuleDoc } from '../analyzer/entries.js';
import { readJson } from '../shared/files.js';
import type { Library } from '../shared/library.js';

/** Where a library keeps its manifest, as a path from its folder. */
export const manifestPathOf = ({ packageJson }: Library): string =>
  posix.normalize(packageJson.customElements ?? 'custom-elements.json');

/** The analyzer spells a reference to a module in three ways: as its path, from `/`, and as imported. */
function normalize(module: ModuleDoc): ModuleDoc {
  const fromRoot = (path: string): string =>
    path.startsWith('.') ? posix.join(module.path, '..', path) : path.replace(/^\//, '');
  const text = JSON.stringify({
    ...module,
    declarations: module.declarations ?? [],
    exports: module.exports ?? [],
  });
  return JSON.parse(text, (key, value: unknown) =>
    key === 'module' && typeof value === 'string' ? fromRoot(value) : value,
  ) as ModuleDoc;
}

export function readManifest(library: Library, path: string = manifestPathOf(library)): Manifest {
  const file = resolve(library.root, path);
  if (!existsSync(file)) {
    throw new Error(
      `Found no manifest at ${file}. To have it made from your source, ` +
        `add "knockon": { "source": "src" } to package.json.`,
    );
  }
  const manifest = readJson(file) as Manifest | null;
  if (!Array.isArray(manifest?.modules))
    throw new Error(`${file} is not a custom elements manifest: it has no list of "modules".`);
  for (const [at, module] of (manifest.modules as Partial<ModuleDoc | null>[]).entries()) {
    const { path, declarations = [], exports = [] } = module ?? {};
    if (typeof path !== 'string' || !Array.isArray(declarations) || !Array.isArray(exports))
      throw new Error(`${file}: modules[${at}] needs a "path", and lists as "declarations" and "exports".`);
  }
  return { ...manifest, modules: manifest.modules.map(normalize) };
}

/** A module's path in the form in which it is imported: `src/button.ts` and `src/button` give `src/button.js`. */
export function asImported(path: string): string {
  return posix.normalize(path).replace(/(\.([cm]?)[jt]sx?)?$/, '.$2js');
}

/**
 * The module that generated code imports for a path in the manifest, as in `./src/button.js`. A manifest names the
 * source, or else what is published, which is the same path under dist/.
 */
export function sourceOf({ root }: Library, path: string): string {
  const imported = asImported(path);
  const exists = (module: string): boolean =>
    ['js', 'ts', 'jsx', 'tsx'].some((extension) => existsSync(join(root, module.replace(/js$/, extension))));
  const source = [imported.replace(/^dist\//, ''), imported].find(exists);
  if (!source) throw new Error(`The manifest names ${path}, which does not exist. Make the manifest again.`);
  return `./${source}`;
}
