import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../project.mjs';

/** Runs test files under `node:test` and counts the results. */
export function runNodeTests(files) {
  const folder = mkdtempSync(join(tmpdir(), 'knockon-test-'));
  const tallyFile = join(folder, 'tally.json');
  try {
    const { status } = spawnSync(
      process.execPath,
      [
        '--expose-gc',
        '--import=tsx',
        '--test',
        '--test-timeout=900000',
        '--test-reporter=spec',
        '--test-reporter-destination=stdout',
        `--test-reporter=${new URL('node-tally-reporter.mjs', import.meta.url)}`,
        `--test-reporter-destination=${tallyFile}`,
        ...files,
      ],
      { cwd: root, stdio: 'inherit' },
    );
    const { passed, failed } = JSON.parse(readFileSync(tallyFile, 'utf8'));
    return { passed, failed: status === 0 ? failed : Math.max(failed, 1) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
