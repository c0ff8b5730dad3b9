// Runs the `knockon` command from its source, in folders that last until the process ends.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { filesIn, writeFiles } from '../../cli/shared/files.js';
import { root } from '../../scripts/project.mjs';

const folders = [];
process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A new folder with these files. A value that is not text is written as JSON. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'knockon-cli-'));
  folders.push(folder);
  const text = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
  writeFiles(folder, Object.fromEntries(Object.entries(files).map(([path, value]) => [path, text(value)])));
  return folder;
}

/** The text of every file in a folder by its path, apart from what is installed there. */
export function contentsOf(folder) {
  const paths = filesIn(folder).filter((path) => !path.startsWith('node_modules/'));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
}

/** Gives `{ status, stdout, stderr }`. */
export function knockon(cwd, ...args) {
  const command = [`--import=${import.meta.resolve('tsx')}`, join(root, 'cli/knockon.ts'), ...args];
  return spawnSync(process.execPath, command, { cwd, encoding: 'utf8' });
}
