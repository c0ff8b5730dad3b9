// Keeps a gallery up to date by looking at its files whenever it is asked for. An open page asks every second, so
// this needs no watcher, and works the same on every file system and with every editor's way of saving.
import { randomUUID } from 'node:crypto';
import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { BuildFailure } from 'esbuild';
import { manifestPathOf } from '../generate/manifest.js';
import { filesIn } from '../shared/files.js';
import { findLibrary, sourceFolderOf, type Library } from '../shared/library.js';
import { buildGallery } from './build-gallery.js';
import { bundleFrame, type Site } from './bundle.js';
import { EXAMPLES } from './find-examples.js';

export interface Build {
  library: Library;
  /** Differs for each build. */
  version: string;
  site: Site;
  /** Why the library does not build. The site then has only what every page needs. */
  problem?: string;
}

const SETTINGS = ['package.json', 'package-lock.json', 'tsconfig.json', 'theme.css'];

function stampOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : '';
}

export class LiveGallery {
  #library: Library;
  #report: (message: string) => void;
  #build?: Build;
  /** What each file was like when the last build began. */
  #stamps = new Map<string, string>();
  /** The library's modules and styles that a build has read, wherever they are. */
  #inputs: string[] = [];
  #pending?: Promise<Build>;

  constructor(library: Library, report: (message: string) => void) {
    this.#library = library;
    this.#report = report;
  }

  /**
   * The gallery of the files as they are now.
   *
   * @param options.retry Builds a broken library again even if nothing seems to have changed. What it lacked may be
   *   a file that no build has led to yet.
   */
  current({ retry = false } = {}): Promise<Build> {
    this.#pending ??= this.#update(retry && !!this.#build?.problem).finally(() => {
      this.#pending = undefined;
    });
    return this.#pending;
  }

  #watchedFiles(): string[] {
    const { root, settings } = this.#library;
    const inFolders = [sourceFolderOf(this.#library), EXAMPLES].flatMap((folder) =>
      filesIn(resolve(root, folder)).map((path) => join(folder, path)),
    );
    const manifest = settings.source ? [] : [manifestPathOf(this.#library)];
    return [...SETTINGS, ...manifest, ...inFolders, ...this.#inputs].map((path) => resolve(root, path));
  }

  async #update(force: boolean): Promise<Build> {
    const files = new Set([...this.#watchedFiles(), ...this.#stamps.keys()]);
    const stamps = new Map(Array.from(files, (file) => [file, stampOf(file)]));
    const isUnchanged = [...stamps].every(([file, stamp]) => this.#stamps.get(file) === stamp);
    if (this.#build && isUnchanged && !force) return this.#build;

    this.#build = await this.#rebuild();
    // The build may have led to files that were not known before it.
    for (const file of this.#watchedFiles()) if (!stamps.has(file)) stamps.set(file, stampOf(file));
    this.#stamps = stamps;
    return this.#build;
  }

  async #rebuild(): Promise<Build> {
    const version = randomUUID();
    try {
      this.#library = findLibrary(this.#library.root);
      const { site, inputs, warnings } = await buildGallery(this.#library, version);
      this.#inputs = inputs;
      for (const warning of warnings) this.#report(warning);
      if (this.#build?.problem) this.#report('The library builds again.');
      return { library: this.#library, version, site };
    } catch (error) {
      const { message: problem, cause } = error as Error;
      const { errors = [] } = (cause ?? {}) as Partial<BuildFailure>;
      this.#inputs.push(...errors.flatMap(({ location }) => location?.file ?? []));
      // A new version would have each open page load again, and so try again, for ever.
      if (problem === this.#build?.problem) return this.#build;
      this.#report(problem);
      const site = await bundleFrame(this.#library, { live: true });
      return { library: this.#library, version, site, problem };
    }
  }
}
