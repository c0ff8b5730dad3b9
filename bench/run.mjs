// npm run bench                 builds, then runs every suite
// npm run bench -- rows growth  runs only those
// --rounds N repeats each task N times; --no-build uses dist/ as it is; --profile prints where our time goes.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureDependencies, runScript } from '../scripts/npm.mjs';
import { SUITES } from './suites.mjs';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string' }, 'no-build': { type: 'boolean' }, profile: { type: 'boolean' } },
});
const unknown = positionals.filter((name) => !Object.hasOwn(SUITES, name));
if (unknown.length)
  throw new Error(`No suite is called ${unknown[0]}. There are: ${Object.keys(SUITES).join(', ')}.`);

ensureDependencies();
if (!existsSync(join(import.meta.dirname, 'node_modules'))) {
  const { status } = spawnSync('npm ci --no-audit --no-fund', {
    cwd: import.meta.dirname,
    stdio: 'inherit',
    shell: true,
  });
  if (status !== 0) process.exit(1);
}
if (!options['no-build'] && !runScript('build')) process.exit(1);

// Imported late, because the dependencies may only just have been installed.
const { openLab } = await import('./lib/lab.mjs');
const { measureSuite } = await import('./lib/measure.mjs');
const { report } = await import('./lib/report.mjs');

const lab = await openLab();
try {
  console.log(`${await lab.version()}, ${cpus().length} × ${cpus()[0].model}`);
  for (const name of positionals.length ? positionals : Object.keys(SUITES)) {
    const suite = { ...SUITES[name], name, ...(options.rounds && { rounds: Number(options.rounds) }) };
    if (options.profile) suite.libraries = suite.libraries.filter((library) => library.startsWith('knockon'));
    const results = await measureSuite(lab, suite, options.profile);
    if (!options.profile) report(suite, results);
  }
} finally {
  await lab.close();
}
