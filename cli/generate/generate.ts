import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { analyzeLibrary } from '../analyzer/analyze-library.js';
import type { Manifest } from '../analyzer/entries.js';
import { writeFiles, type Files } from '../shared/files.js';
import type { Library } from '../shared/library.js';
import { NOTICE } from './code.js';
import type { Context, Target } from './context.js';
import { elementsOf, type Element } from './elements.js';
import { manifestPathOf, readManifest } from './manifest.js';
import { foldersOf, TARGETS } from './targets.js';

export interface Options {
  /** Finds what is out of date, and leaves it so. */
  check?: boolean;
  /** A manifest to read as it is, in place of the library's. */
  manifest?: string;
}

export interface Generated {
  manifest: Manifest;
  elements: Element[];
  /** The files that were missing or out of date, as paths from the library's folder. */
  changed: string[];
  /** The generated files for which there is no longer an element or a target. */
  removed: string[];
  warnings: string[];
}

/** Git may check a file out with Windows line endings, and that does not make it stale. */
function readText({ root }: Library, path: string): string | undefined {
  const file = join(root, path);
  if (!existsSync(file) || !statSync(file).isFile()) return undefined;
  return readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
}

const hasNotice = (text: string): boolean => text.split('\n', 1)[0].includes(NOTICE);

function generatedFilesIn(library: Library, folder: string, { isGenerated = hasNotice }: Target): string[] {
  const directory = join(library.root, folder);
  if (!existsSync(directory) || !statSync(directory).isDirectory()) return [];
  return readdirSync(directory)
    .filter((name) => /\.(ts|css|md)$/.test(name))
    .map((name) => posix.join(folder, name))
    .filter((path) => isGenerated(readText(library, path) ?? ''));
}

async function filesFor(
  shared: Pick<Context, 'library' | 'manifest' | 'elements' | 'folders'>,
  warnings: Set<string>,
): Promise<Files> {
  const { library, folders } = shared;
  const files: Files = {};
  for (const [name, folder = ''] of Object.entries(folders)) {
    const read = (path: string): string | undefined => readText(library, posix.join(folder, path));
    const warn = (message: string): void => void warnings.add(message);
    const made = await TARGETS[name].files({ ...shared, folder, read, warn });
    for (const [file, text] of Object.entries(made)) {
      const path = posix.join(folder, file);
      if (path in files)
        throw new Error(`Two kinds of output would write ${path}. Give "${name}" a folder of its own.`);
      if (hasNotice(text) && !hasNotice(read(file) ?? text))
        throw new Error(
          `${path} was not generated, and would be overwritten. Move it, or give "${name}" another folder.`,
        );
      files[path] = text;
    }
  }
  return files;
}

/** Brings up to date all that is generated from a library's manifest, and the manifest too if it has a `source`. */
export async function generate(library: Library, options: Options = {}): Promise<Generated> {
  const folders = foldersOf(library);
  const analyzes = !!library.settings.source && !options.manifest;
  const manifest = analyzes ? await analyzeLibrary(library) : readManifest(library, options.manifest);
  // It takes a generated entry to define a class that only names its tag.
  const elements = elementsOf(manifest).filter(({ definedIn }) => definedIn ?? folders.elements);
  const warnings = new Set(elements.length ? [] : ['The manifest has no elements.']);

  const files = await filesFor({ library, manifest, elements, folders }, warnings);
  if (analyzes) files[manifestPathOf(library)] = `${JSON.stringify(manifest, null, 2)}\n`;
  const changes = Object.entries(files).filter(([path, text]) => readText(library, path) !== text);
  // A target that was turned off or moved has left its files in its usual folder.
  const present = Object.entries(TARGETS).flatMap(([name, target]) =>
    [target.folder, folders[name] ?? target.folder].flatMap((folder) =>
      generatedFilesIn(library, folder, target),
    ),
  );
  const removed = [...new Set(present)].filter((path) => !(path in files));

  if (!options.check) {
    writeFiles(library.root, Object.fromEntries(changes), { overwrite: true });
    for (const path of removed) rmSync(join(library.root, path));
  }
  return { manifest, elements, changed: changes.map(([path]) => path), removed, warnings: [...warnings] };
}
