import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { sourceFilesOf } from '../analyzer/analyze-library.js';
import { generate } from '../generate/generate.js';
import { foldersOf } from '../generate/targets.js';
import { filesIn, writeFiles } from '../shared/files.js';
import type { Library } from '../shared/library.js';
import { compileAngular } from './angular.js';
import { bundle } from './bundle.js';
import { compile } from './compile.js';
import { exportWarnings } from './exports.js';
import { loadCompiler, OUT } from './compiler.js';

export interface Built {
  elements: number;
  /** The path of the file for a script tag. */
  bundle: string;
  warnings: string[];
}

/** What is compiled, or is not for users. Declarations that were written by hand are shipped as they are. */
const NOT_AN_ASSET = /(?<!\.d)\.(m?[jt]s|[jt]sx)$|(^|\/)(\.|(node_modules|__\w+__)\/)/;

/** The folder of the source, as a path from the root. */
function folderToBuild({ name, settings }: Library): string {
  if (!settings.source) {
    throw new Error(
      `${name} has no "knockon": { "source": … } in its package.json, so there is nothing to build. ` +
        'Run this in a library that `knockon create` has written.',
    );
  }
  const folder = posix.join(settings.source.replaceAll('\\', '/'), '.');
  if (folder === '.' || folder.split('/')[0] === OUT)
    throw new Error(
      `"knockon.source" is "${settings.source}". Give it a folder apart from ${OUT}/, which is replaced.`,
    );
  return folder;
}

/** Makes all of dist/ in memory, and writes it only if nothing has failed. */
export async function buildLibrary(library: Library): Promise<Built> {
  const { root, name, settings } = library;
  const source = folderToBuild(library);
  const { docs: _docs, ...folders } = foldersOf(library);
  const compiler = await loadCompiler(library);
  const { elements, warnings } = await generate(library);

  const pathsIn = (folder: string): string[] =>
    filesIn(join(root, folder)).map((path) => posix.join(folder, path));
  const generated = [...new Set(Object.values(folders).flatMap((folder) => (folder ? pathsIn(folder) : [])))];
  const modules = generated.filter((path) => path.endsWith('.ts'));
  const forAngular = modules.filter((path) => folders.angular && path.startsWith(`${folders.angular}/`));
  const others = modules.filter((path) => !forAngular.includes(path));
  const own = sourceFilesOf(library);
  const assets = [...pathsIn(source), ...generated].filter((path) => !NOT_AN_ASSET.test(path));
  const declarations = assets.filter((path) => /\.d\.m?ts$/.test(path));

  const entries = [`${source}/index.ts`, `${source}/index.js`, `${folders.elements}/index.ts`];
  const entry = entries.find((path) => existsSync(join(root, path)));
  if (!entry) throw new Error(`Found no ${entries[0]} to bundle for a script tag.`);
  const script = `${OUT}/${settings.prefix ?? posix.basename(name)}.js`;

  const files = {
    ...Object.fromEntries(assets.map((path) => [`${OUT}/${path}`, readFileSync(join(root, path))])),
    ...compile(compiler, [...own, ...declarations], others),
    ...(await compileAngular(compiler, forAngular)),
    ...(await bundle(library, entry, script)),
  };
  rmSync(join(root, OUT), { recursive: true, force: true });
  writeFiles(root, files);
  return { elements: elements.length, bundle: script, warnings: [...warnings, ...exportWarnings(library)] };
}
