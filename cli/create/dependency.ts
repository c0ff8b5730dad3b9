// Decides how a new library depends on Knockon.
import { existsSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ownPackage, PACKAGE_ROOT } from '../own-package.js';
import { originOf } from './origin.js';
import { packFolder, packSpec, type Tarball } from './pack.js';
import { isPublishable, isRange } from './specs.js';

export interface Dependency {
  /** What installs Knockon in the library. */
  spec: string;
  /** The versions that the library accepts as a peer, if it can have one. */
  range?: string;
  /** The tarball that the library keeps, when no spec would work on another machine. */
  vendored?: { path: string; bytes: Uint8Array };
}

/** When it next saves, npm overwrites a dependency with the peer of the same name, and so would lose a git URL. */
function published(spec: string): Dependency {
  return { spec, range: isRange(spec) ? spec : undefined };
}

function vendored({ version, bytes }: Tarball): Dependency {
  const path = `vendor/knockon-${version}.tgz`;
  return { spec: `file:${path}`, range: `^${version}`, vendored: { path, bytes } };
}

function pathOf(spec: string): string {
  if (spec.startsWith('file:///')) return fileURLToPath(spec);
  return resolve(spec.replace(/^(file|link):/, '').replace(/^~(?=[/\\])/, homedir));
}

/** The dependency on the copy of Knockon that is running. */
export function dependencyOnThisCopy(): Dependency {
  const origin = originOf(PACKAGE_ROOT, ownPackage().version);
  // The copy is packed, and not its tarball taken, since that may have been moved or replaced since.
  return origin && isPublishable(origin) ? published(origin) : vendored(packFolder(PACKAGE_ROOT));
}

/** The dependency that `--knockon` asks for. */
export function dependencyOn(given: string): Dependency {
  const spec = given.trim().replace(/^knockon@/, '');
  const path = pathOf(spec);
  if (spec && existsSync(path)) return vendored(statSync(path).isFile() ? packSpec(path) : packFolder(path));
  if (isPublishable(spec)) return published(spec);
  if (/^(https?|git(\+\w+)?):\/\//.test(spec)) return vendored(packSpec(spec));
  throw new Error(`--knockon "${given}" is no version, URL, tarball or folder that exists.`);
}
