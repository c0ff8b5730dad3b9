// Packs the last build, and checks the tarball with publint and Are the Types Wrong.
import { execSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageJson, root } from '../project.mjs';
import { entryPoints } from './entry-points.mjs';

/** Each subpath that has types. Given a pattern, attw would check nothing, so those are spelled out. */
const subpaths = new Set([
  ...Object.keys(packageJson.exports).filter((key) => packageJson.exports[key].types && !key.includes('*')),
  ...[...entryPoints().keys()].map((name) => name.replace(packageJson.name, '.')),
]);

/** These stand in for CommonJS packages. As with those, bundlers can import their members by name and Node cannot. */
const commonJs = [...subpaths].filter((subpath) => subpath.startsWith('./ko/'));
const modules = [...subpaths].filter((subpath) => !commonJs.includes(subpath));

const ATTW_OPTIONS = '--no-definitely-typed --format table-flipped';

const folder = mkdtempSync(join(tmpdir(), 'knockon-package-'));
try {
  execSync(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`, { cwd: root });
  const tarball = join(folder, readdirSync(folder)[0]);
  for (const command of [
    `publint run "${tarball}" --strict`,
    `attw "${tarball}" --profile esm-only ${ATTW_OPTIONS} --entrypoints ${modules.join(' ')}`,
    `attw "${tarball}" --ignore-rules named-exports ${ATTW_OPTIONS} --entrypoints ${commonJs.join(' ')}`,
  ]) {
    if (spawnSync(command, { cwd: root, stdio: 'inherit', shell: true }).status !== 0) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true });
}
