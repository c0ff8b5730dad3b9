import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/project.mjs';
import { loopbackOnlyPlugin } from '../../scripts/serve/loopback.mjs';
import { openPage } from '../../scripts/test/open-page.mjs';

/** What npm sets for a script would make the npm inside it act on the checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_TEST|INIT_CWD)/.test(name),
  ),
);

/** Runs a command line and returns its output, which is also what it throws with. */
export function run(command, cwd) {
  const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} failed:\n${stdout}${stderr}`);
  return stdout;
}

const scratchFolders = [];
process.on('exit', () =>
  scratchFolders.forEach((folder) => rmSync(folder, { recursive: true, force: true })),
);

/** A folder outside the checkout, until the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'knockon-consumer-'));
  scratchFolders.push(folder);
  return folder;
}

let packed;

/** The package as it would be published, from the last build. */
export function tarball() {
  if (packed) return packed;
  if (!existsSync(join(root, 'dist/angular'))) throw new Error('Run `npm run build` first.');
  const folder = scratchFolder();
  run(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`, root);
  return (packed = join(folder, readdirSync(folder)[0]));
}

/** Copies the application in test/package/<name> out of the checkout, and installs the tarball and `more` in it. */
export function installApp(name, ...more) {
  const folder = scratchFolder();
  cpSync(join(import.meta.dirname, name), folder, { recursive: true });
  run(`npm install --prefer-offline --no-audit --no-fund "${tarball()}" ${more.join(' ')}`, folder);
  return folder;
}

/**
 * Makes an application with a framework's own starter, as `npx <starter>`, which has to write the folder `app`. The
 * files in test/package/<name> are laid over it, and the tarball and `more` are installed.
 */
export function startApp(starter, name, ...more) {
  const parent = scratchFolder();
  const folder = join(parent, 'app');
  run(`npx --yes --prefer-offline ${starter}`, parent);
  cpSync(join(import.meta.dirname, name), folder, { recursive: true });
  run(`npm install --prefer-offline --no-audit --no-fund "${tarball()}" ${more.join(' ')}`, folder);
  return folder;
}

/** Serves `folder` as it is, and opens one of its pages; see `openPage`. */
export function openBuilt(folder, path = 'index.html') {
  return openPage(path, {
    server: { rootDir: folder, plugins: [loopbackOnlyPlugin()], middleware: [], nodeResolve: false },
  });
}
