// Runs before anything is installed, so it may import only Node's built-ins.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { packageJson, root } from './project.mjs';

/** Runs an npm command in the checkout and tells whether it succeeded. */
function npm(command) {
  // On Windows npm is a batch file, which only a shell can start.
  return spawnSync(`npm ${command}`, { cwd: root, stdio: 'inherit', shell: true }).status === 0;
}

/** Installs the dependencies if any is missing. Ends the process if that fails. */
export function ensureDependencies() {
  const names = Object.keys({ ...packageJson.dependencies, ...packageJson.devDependencies });
  if (names.every((name) => existsSync(join(root, 'node_modules', name)))) return;

  console.log('Installing dependencies…');
  if (!npm('install --include=dev --no-audit --no-fund')) process.exit(1);
}

/** Runs one of package.json's scripts and tells whether it succeeded. */
export function runScript(name) {
  return npm(`run --silent ${name}`);
}
