// Leads every import of the library to its present source. What is in generated/ and dist/ may be stale or missing.
import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import type { OnResolveResult, Plugin } from 'esbuild';
import type { Manifest } from '../analyzer/entries.js';
import type { Element } from '../generate/elements.js';
import { foldersOf, TARGETS } from '../generate/targets.js';
import { sourceFolderOf, type Library } from '../shared/library.js';

/** The specifier of a module that defines all the library's tags. */
export const EVERY_ELEMENT = 'gallery:every-element';

const asSource = (file: string): string => file.replace(/\.js$/, '.ts');

export async function libraryPlugin(
  library: Library,
  manifest: Manifest,
  elements: Element[],
): Promise<Plugin> {
  const { root, name } = library;
  const folders = foldersOf(library);
  const folder = folders.elements ?? TARGETS.elements.folder;
  const context = { library, manifest, elements, folder, folders, read: () => undefined, warn: () => {} };
  const entries = new Map(
    Object.entries(await TARGETS.elements.files(context)).map(([file, text]) => [
      join(root, folder, file),
      text,
    ]),
  );

  const entryAt = (file: string): OnResolveResult | undefined =>
    entries.has(asSource(file)) ? { path: asSource(file) } : undefined;

  function sourceAt(stem: string): OnResolveResult | undefined {
    const file = resolve(root, sourceFolderOf(library), `${stem}.js`);
    const path = [asSource(file), file].find((each) => existsSync(each));
    return path ? { path } : undefined;
  }

  /** Resolves what follows the library's name in a specifier, as the `exports` of a created library do. */
  function ownModule(subpath: string): OnResolveResult | undefined {
    if (!subpath) return sourceAt('index') ?? entryAt(join(root, folder, 'index.js'));
    if (subpath.startsWith('/elements/')) return entryAt(join(root, folder, `${subpath.split('/')[2]}.js`));
    return subpath.endsWith('/class') ? sourceAt(subpath.slice(1, -'/class'.length)) : undefined;
  }

  return {
    name: 'library',
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path, importer, resolveDir, kind }) => {
        if (path === EVERY_ELEMENT) return { path: name, namespace: 'gallery' };
        if (path === name || path.startsWith(`${name}/`)) return ownModule(path.slice(name.length));
        if (!path.startsWith('.')) return undefined;
        if (!entries.has(importer)) return entryAt(resolve(resolveDir, path));
        // esbuild resolves nothing from a folder that does not exist, so an entry's imports start at the root.
        const file = resolve(importer, '..', path);
        return entryAt(file) ?? build.resolve(`./${relative(root, file)}`, { resolveDir: root, kind });
      });
      // The index comes first, because it may set things up for the elements, such as a language.
      build.onLoad({ filter: /./, namespace: 'gallery' }, () => ({
        contents: [name, `./${folder}/index.js`].map((each) => `import ${JSON.stringify(each)};`).join('\n'),
        resolveDir: root,
      }));
      build.onLoad({ filter: /\.ts$/, namespace: 'file' }, ({ path }) =>
        entries.has(path) ? { contents: entries.get(path), loader: 'ts', resolveDir: root } : undefined,
      );
    },
  };
}
