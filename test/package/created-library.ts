// Makes libraries as a user does: with the `knockon` command of an installed tarball.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, scratchFolder, tarball } from './consumer.js';

export const INSTALL = 'npm install --prefer-offline --no-audit --no-fund';

/** A new project that has installed these packages. */
export function projectWith(...specs) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(`${INSTALL} ${specs.map((spec) => `"${spec}"`).join(' ')}`, folder);
  return folder;
}

let creator;

/** The folder of a new library, `acme-ui`. `options` are more of those of `create`. */
export function createLibrary(options = '', prefix = 'acme') {
  creator ??= projectWith(tarball());
  const folder = join(scratchFolder(), 'Acme (UI)');
  run(`npx --no knockon create "${folder}" --prefix ${prefix} ${options}`, creator);
  return folder;
}

/** The same, after `npm install`. */
export function installLibrary(options = '') {
  const folder = createLibrary(options);
  run(INSTALL, folder);
  return folder;
}

/** Runs `npm pack`, which builds, and gives the tarball's path. An application installs it beside `tarball()`. */
export function packLibrary(library) {
  const folder = scratchFolder();
  const [{ filename }] = JSON.parse(run(`npm pack --json --pack-destination "${folder}"`, library));
  return join(folder, filename);
}
