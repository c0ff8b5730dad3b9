// Finds where an installed copy of Knockon came from, in what the package manager has written beside it.
import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';
import { readJson } from '../shared/files.js';
import { isFromRegistry, isRemoteGit } from './specs.js';

type Specs = Record<string, string | undefined>;

interface Installer {
  dependencies?: Specs;
  devDependencies?: Specs;
  optionalDependencies?: Specs;
  resolutions?: Specs;
}

interface Lockfile {
  packages?: Record<string, { resolved?: string } | undefined>;
}

const readIfThere = (file: string): unknown => (existsSync(file) ? readJson(file) : undefined);

/** What a project's package.json asks for. Yarn's `resolutions` come before the dependencies. */
function requestedBy(project: string): string | undefined {
  const json = readIfThere(join(project, 'package.json')) as Installer | undefined;
  const fields = [json?.resolutions, json?.devDependencies, json?.optionalDependencies, json?.dependencies];
  return fields.find((specs) => specs?.knockon)?.knockon;
}

/**
 * The spec that installs the copy in `folder` again, or undefined if nothing tells: a linked folder, a global
 * install and Yarn's Plug'n'Play leave no record beside the package.
 */
export function originOf(folder: string, version: string): string | undefined {
  const steps = folder.split(sep);
  const start = steps.indexOf('node_modules');
  if (start < 0) return undefined;
  const project = steps.slice(0, start).join(sep) + sep;
  const path = steps.slice(start).join('/');
  const requested = requestedBy(project);
  const fromRegistry = `^${version}`;

  // npm records what it has really installed, which after `--no-save` is not what package.json asks for.
  const lockfile = readIfThere(join(project, 'node_modules/.package-lock.json')) as Lockfile | undefined;
  const installed = lockfile?.packages?.[path];
  if (installed) {
    const { resolved } = installed;
    if (!resolved || resolved.endsWith(`/knockon/-/knockon-${version}.tgz`)) return fromRegistry;
    // The request has the branch or tag, where the record has only a commit.
    return isRemoteGit(resolved) && requested && isRemoteGit(requested) ? requested : resolved;
  }

  // pnpm names the folder after the version only if that came from a registry.
  const [, inPnpm] = /^node_modules\/\.pnpm\/knockon@([^/_]+)/.exec(path) ?? [];
  if (inPnpm === version) return fromRegistry;
  if (!requested || !isFromRegistry(requested)) return requested;
  return inPnpm ? undefined : fromRegistry;
}
