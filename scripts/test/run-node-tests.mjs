import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { root } from '../project.mjs';

/** Runs test files under `node:test` on one build, prints the failures, and counts the results. */
export async function runNodeTests(files, { build, coverage }) {
  const child = spawn(
    process.execPath,
    [
      '--expose-gc',
      `--import=${new URL('node-setup.mjs', import.meta.url)}`,
      '--test',
      '--test-timeout=900000',
      `--test-reporter=${new URL('node-reporter.mjs', import.meta.url)}`,
      ...files,
    ],
    {
      cwd: root,
      env: {
        ...process.env,
        KNOCKON_BUILD: build,
        ...(coverage && { NODE_V8_COVERAGE: join(coverage, 'node') }),
      },
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  );
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, 'close')]);
  const { report, ...tally } = JSON.parse(output);
  if (report) console.log(`\n${report}\n`);
  return status === 0 ? tally : { ...tally, failed: Math.max(tally.failed, 1) };
}
