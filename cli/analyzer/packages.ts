// The classes of other packages, from the manifests that they publish.
import { existsSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { ownPackage, PACKAGE_ROOT } from '../own-package.js';
import { readJson } from '../shared/files.js';
import { mapReferences, type ClassDoc, type Manifest, type ModuleDoc, type Reference } from './entries.js';
import type { Origin } from './sources.js';

interface PackageJson {
  exports?: unknown;
  customElements?: string;
}

interface Package {
  name: string;
  packageJson: PackageJson;
  modules: ModuleDoc[];
}

/** A class of another package. The types in it refer to that package as an importer would. */
export interface ForeignClass extends ClassDoc {
  reference: Reference;
}

/** The files that an entry of `exports` leads to, under any condition. */
function targetsOf(entry: unknown): string[] {
  if (typeof entry === 'string') return [posix.normalize(entry)];
  return typeof entry === 'object' && entry ? Object.values(entry).flatMap(targetsOf) : [];
}

/** What `*` has to stand for, each time, for a pattern to give a path. */
function wildcardFor(pattern: string, path: string): string | undefined {
  const [head, ...tails] = pattern.split('*').map((part) => part.replace(/[^\w/]/g, '\\$&'));
  const source = tails.length ? `${head}(.+)${tails.join('\\1')}` : `${head}()`;
  return new RegExp(`^${source}$`).exec(path)?.[1];
}

/** The specifier by which a package's module is imported, if its `exports` allow that. */
function specifierOf({ name, packageJson: { exports } }: Package, path: string): string | undefined {
  if (exports === undefined) return posix.join(name, path);
  const hasSubpaths =
    Object.keys(exports ?? {}).some((key) => key.startsWith('.')) && typeof exports === 'object';
  for (const [subpath, entry] of Object.entries(hasSubpaths ? (exports as object) : { '.': exports })) {
    for (const target of targetsOf(entry)) {
      const wildcard = wildcardFor(target, posix.normalize(path));
      if (wildcard !== undefined) return posix.join(name, subpath.replace('*', wildcard));
    }
  }
  return undefined;
}

/** A reference into a package, through its module or one that passes the name on. */
function fromOutside(found: Package, { name, module }: Reference & { module: string }): Reference {
  const passers = found.modules.filter(({ exports = [] }) =>
    exports.some((entry) => entry.declaration?.module === module && [name, '*'].includes(entry.name)),
  );
  const paths = [module, ...passers.map(({ path }) => path)];
  const specifier = paths.map((path) => specifierOf(found, path)).find(Boolean);
  return specifier ? { name, package: specifier } : { name };
}

export class Packages {
  readonly #root: string;
  readonly #read = new Map<string, Package | undefined>();

  /** @param root The folder from which packages are looked for. */
  constructor(root: string) {
    this.#root = resolve(root);
  }

  /** The class or mixin that a package exports, if the package has a manifest that describes it. */
  classAt({ name, from }: Origin): ForeignClass | undefined {
    const [packageName] = /^(@[^/]+\/)?\w[^/]*/.exec(from ?? '') ?? [];
    const found = packageName && this.#package(packageName);
    if (!found) return undefined;

    // The module that the import names comes first, since it alone tells what a default export is.
    const imported = found.modules.find(({ path }) => specifierOf(found, path) === from);
    const exported = imported?.exports?.find(
      (entry) => entry.kind === 'js' && entry.name === name,
    )?.declaration;
    const isWanted = (doc: ClassDoc): boolean =>
      doc.name === (exported?.name ?? name) && (doc.kind === 'class' || doc.kind === 'mixin');
    const candidates = found.modules.filter(({ declarations }) => declarations?.some(isWanted));
    const module = candidates.find(({ path }) => path === exported?.module) ?? candidates[0];
    const doc = module?.declarations.find(isWanted);
    if (!doc) return undefined;

    const copy = structuredClone(doc);
    mapReferences(copy, ({ module, ...reference }) =>
      module && !reference.package ? fromOutside(found, { ...reference, module }) : reference,
    );
    return { ...copy, reference: { name: doc.name, package: packageName, module: module.path } };
  }

  #package(name: string): Package | undefined {
    if (!this.#read.has(name)) this.#read.set(name, this.#load(name));
    return this.#read.get(name);
  }

  #load(name: string): Package | undefined {
    const folder = name === ownPackage().name ? PACKAGE_ROOT : this.#folderOf(name, this.#root);
    if (!folder) return undefined;
    const packageJson = readJson(join(folder, 'package.json')) as PackageJson;
    const file = join(folder, packageJson.customElements ?? 'custom-elements.json');
    if (!existsSync(file)) return undefined;
    return { name, packageJson, modules: (readJson(file) as Partial<Manifest>).modules ?? [] };
  }

  /** Looks as Node does, but not with `require.resolve`, as a package's `exports` may hide its package.json. */
  #folderOf(name: string, from: string): string | undefined {
    const folder = join(from, 'node_modules', name);
    if (existsSync(join(folder, 'package.json'))) return folder;
    return dirname(from) === from ? undefined : this.#folderOf(name, dirname(from));
  }
}
