// Makes the tarball of Knockon that a library keeps in vendor/.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readJson } from '../shared/files.js';

export interface Tarball {
  version: string;
  bytes: Uint8Array;
}

interface PackageJson {
  name?: string;
  bin: { knockon: string };
  files: string[];
}

function inTemporaryFolder<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'knockon-pack-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Has npm fetch and pack a spec: an absolute path, or the URL of a tarball or of a git repository. */
export function packSpec(spec: string): Tarball {
  return inTemporaryFolder((cwd) => {
    // On Windows npm is a batch file, which only a shell can start.
    const shell = process.platform === 'win32';
    const args = ['pack', shell ? `"${spec}"` : spec, '--loglevel=error', '--pack-destination=.'];
    const { status, stderr, error } = spawnSync('npm', args, { cwd, shell, encoding: 'utf8' });
    if (status !== 0) throw new Error(`Could not pack Knockon with npm:\n${error?.message ?? stderr.trim()}`);
    const [file] = readdirSync(cwd);
    const [, version] = /^knockon-(\d.*)\.tgz$/.exec(file) ?? [];
    if (!version) throw new Error(`${spec} is not Knockon: it packs as ${file}.`);
    return { version, bytes: readFileSync(join(cwd, file)) };
  });
}

/** Packs an installed copy of Knockon, or a checkout as it was last built. */
export function packFolder(folder: string): Tarball {
  const json = readJson(join(folder, 'package.json')) as PackageJson;
  if (json.name !== 'knockon') throw new Error(`${folder} is not Knockon: its package is "${json.name}".`);
  if (!existsSync(join(folder, json.bin.knockon)))
    throw new Error(`Knockon is not built in ${folder}. Run \`npm run build\` there, or give --knockon.`);

  return inTemporaryFolder((copy) => {
    for (const path of [...json.files, 'README.md', 'LICENSE']) {
      if (existsSync(join(folder, path))) cpSync(join(folder, path), join(copy, path), { recursive: true });
    }
    // npm would run the scripts that build the package, and an installed copy does not have their files.
    writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...json, scripts: undefined }, null, 2));
    return packSpec(copy);
  });
}
