import type { Manifest } from '../analyzer/entries.js';
import type { Files } from '../shared/files.js';
import type { Library } from '../shared/library.js';
import type { Element } from './elements.js';

/** What a target is given. */
export interface Context {
  library: Library;
  manifest: Manifest;
  elements: Element[];
  /** The target's own folder, as a path from the library's. */
  folder: string;
  /** The folder of each target that is not turned off. */
  folders: Partial<Record<string, string>>;
  /** The present text of a file in the target's folder, if there is one. */
  read(path: string): string | undefined;
  /** Tells the user of something that came out less well than it could. */
  warn(message: string): void;
}

/** One kind of output. */
export interface Target {
  /** Where its files go, unless the library says otherwise. */
  folder: string;
  /** The targets whose files its own import. */
  needs?: string[];
  /** Whether a file in its folder is wholly its work, and so may be removed. By default, one that starts with `NOTICE`. */
  isGenerated?(text: string): boolean;
  /** Its files, by their paths from its folder. It writes nothing itself. */
  files(context: Context): Files | Promise<Files>;
}
